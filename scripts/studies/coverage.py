"""How much of running text the regional lexicons cover."""

from collections import Counter
from collections.abc import Iterable

from spacy_nusantara import Lemmatizer
from spacy_nusantara.languages import get_profile
from spacy_nusantara.morphology.result import GUESSED, NAME, NONWORD, UNKNOWN
from spacy_nusantara.running_text import Token, analyse_text

from ..corpora import has_regional, regional
from ..datasets import DOWNLOADED
from ..tables import Table, percent


def unknown_words() -> Table | None:
    rows = []
    for language, name in (
        ("ban", "balinese/examples.txt"),
        ("ban", "balinese/nusax.txt"),
        ("jv", "javanese/nusax.txt"),
    ):
        if (DOWNLOADED / name).exists():
            words = _words(language, [(DOWNLOADED / name).read_text("utf-8")])
            counts = Counter(token.status for token in words)
            shares = [percent(counts[s], counts.total()) for s in (UNKNOWN, GUESSED, NAME)]
            rows.append([name, f"{counts.total():,}", *shares])
    note = (
        "Percent of words in running text: BASAbali's example sentences, and NusaX reviews with "
        "many English words. We saw these texts when we wrote the word lists."
    )
    header = ["text", "words", "unknown", "guessed", "names"]
    return Table("Words left unknown", header, rows, note) if rows else None


def as_typed() -> Table | None:
    """The same for text that speakers wrote, and that we kept aside."""
    rows = []
    for code in filter(has_regional, ("jv", "mad", "su")):
        words = _words(code, regional(code, "report"))
        missed = [token for token in words if token.status in (UNKNOWN, GUESSED)]
        guessed = sum(token.status == GUESSED for token in missed)
        not_english = sum(token.language != "en" for token in missed)
        counts = (len(missed) - guessed, guessed, len(missed), not_english)
        shares = [percent(count, len(words)) for count in counts]
        rows.append([get_profile(code).name, f"{len(words):,}", *shares])
    note = (
        "Percent of words in a fifth of NusaWrites' paragraphs and tweets, and NusaX's test "
        "reviews. We wrote the word lists with the rest of these corpora in view. The last column "
        "leaves out the words that we label English. A word that is known may still be misread."
    )
    header = ["language", "words", "unknown", "guessed", "both", "both, English aside"]
    return Table("Unknown words in text kept aside", header, rows, note) if rows else None


def _words(language: str, texts: Iterable[str]) -> list[Token]:
    lemmatizer = Lemmatizer(language)
    tokens = (token for text in texts for token in analyse_text(lemmatizer, text))
    return [token for token in tokens if token.status != NONWORD]
