"""Minangkabau and Banjar running text, judged by its Indonesian translation."""

from collections import Counter
from collections.abc import Iterator
from difflib import get_close_matches

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.result import DERIVED, ROOT
from spacy_nusantara.running_text import Token, analyse_text

from ..corpora import has_regional, regional
from ..tables import Table, percent

#: The vowels in which these languages most often differ from Indonesian.
_VOWELS = str.maketrans("eo", "aa")
#: How alike two words must be, as difflib counts it.
_ALIKE = 0.8


def plain_words() -> Table | None:
    if not has_regional("id", "min", "bjn"):
        return None
    rows = []
    for code in ("min", "bjn"):
        total: Counter[str] = Counter()
        whole: Counter[str] = Counter()
        for token, partner in _aligned(code):
            total[partner.best.status] += 1
            whole[partner.best.status] += token.lemma.lower() == token.text.lower()
        cells = [get_profile(code).name]
        for status in (ROOT, DERIVED):
            cells += [f"{total[status]:,}", percent(whole[status], total[status])]
        rows.append(cells)
    note = (
        "Words of NusaX's test part that look like a word of their Indonesian translation, by "
        "whether we read that word as plain or derived. Plain words should be left whole, and "
        "derived ones should not. Only cognates and loans are counted, and a few pairs are wrong."
    )
    header = ["language", "plain words", "left whole", "derived words", "left whole"]
    return Table("Plain words left whole", header, rows, note)


def _aligned(code: str) -> Iterator[tuple[Token, Token]]:
    """Each token that has a look-alike in the translation, with that look-alike."""
    ours, indonesian = Lemmatizer(code), Lemmatizer("id")
    texts = (regional(language, "report", "nusax") for language in (code, "id"))
    for text, translation in zip(*texts, strict=True):
        partners = {_folded(token): token for token in analyse_text(indonesian, translation)}
        for token in analyse_text(ours, text):
            word = _folded(token)
            # A translator may add or drop an affix, and then the words are no pair.
            rivals = [p for p in partners if p[0] == word[0] and abs(len(p) - len(word)) <= 1]
            for match in get_close_matches(word, rivals, 1, _ALIKE):
                yield token, partners[match]


def _folded(token: Token) -> str:
    return token.text.lower().translate(_VOWELS)
