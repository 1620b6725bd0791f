"""Malay speech, whose gold keeps the spoken spelling of each root."""

import re

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation.metrics import comparable

from ..datasets import DOWNLOADED, in_tune_half
from ..tables import Table, percent

SPOKEN = DOWNLOADED / "malay" / "spoken.tsv"
#: How speech differs from the standard spelling: *kerja* is *keje*, and *tidur* is *tido*.
_SOUNDS = (("r(?![aeiou])", ""), ("e$", "a"), ("o(?=[^aeiou]*$)", "u"), ("e(?=[^aeiou]+$)", "i"))


def _sound(root: str) -> str:
    root = comparable(root)
    for pattern, replacement in _SOUNDS:
        root = re.sub(pattern, replacement, root)
    return root


def spoken_words(half: str = "report") -> Table | None:
    if not SPOKEN.exists():
        return None
    cells = (line.split("\t") for line in SPOKEN.read_text("utf-8").splitlines())
    pairs = [
        (row[0].lower(), row[1])
        for row in cells
        if len(row) > 1 and row[1][:1].isalpha() and in_tune_half(row[1]) == (half == "tune")
    ]
    affixed = [(form, root) for form, root in pairs if form != root.lower()]
    rows = []
    for name, informal in (("ranked", True), ("ranked, informal off", False)):
        lemma = Lemmatizer("ms", informal=informal).lemmatize
        figures = [
            percent(sum(key(lemma(form)) == key(root) for form, root in words), len(words))
            for words in (affixed, pairs)
            for key in (comparable, _sound)
        ]
        rows.append([name, *figures])
    header = [
        f"{kind}, {way} ({len(words):,})"
        for kind, words in (("affixed", affixed), ("all words", pairs))
        for way in ("as spelt", "by sound")
    ]
    note = (
        "Percent right among the running words of Melayu Standard Lisan, for half of its roots. "
        "Its gold spells a root as it is said (suare for suara), so a mended word is wrong 'as "
        "spelt'. 'By sound' leaves the last vowel's height and a silent r out of account. It also "
        "takes apart words that we keep whole, such as berapa; both columns count that wrong."
    )
    return Table("Malay speech by sound", ["system", *header], rows, note)
