"""Wrong lemmas in the text that users bring."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spacy_nusantara import Lemmatizer
from spacy_nusantara.evaluation.metrics import comparable

from ...running_gold import LANGUAGES, Record, is_present, records
from ...tables import Table
from ...tokens import in_context

_HEADER = ["text", "language", "words", "wrong", "wrong in 1,000", "made another word"]
_NOTE = (
    "Wrong lemmas in random records of SmSA, EmoT and IJELID. The last column counts, also in "
    "1,000 words, those that became another word; the rest were left as written. Slang and typos "
    "must get the root of their standard form. The gold is model-labelled, by a labeller that saw "
    "the answers of release 1.2.0. Our older word lists were written with SmSA and EmoT in view. "
    "With so few errors, a difference of 5 in 1,000 can be chance."
)


class Error(NamedTuple):
    word: str
    found: str
    wanted: list[str]
    context: str

    @property
    def is_another_word(self) -> bool:
        return not _same(self.found, self.word)


def errors(lemmatizer: Lemmatizer, gold: Iterable[Record]) -> Iterator[Error]:
    for record in gold:
        found = lemmatizer.lemmatize_words(record.tokens)
        for i, wanted in record.lemmas.items():
            if not any(_same(found[i], lemma) for lemma in wanted):
                yield Error(record.tokens[i], found[i], wanted, in_context(record.tokens, i))


def _same(one: str, other: str) -> bool:
    """Spaces count here, or words that are run together would be right when left alone."""
    return [*map(comparable, one.split())] == [*map(comparable, other.split())]


def wrong_lemmas(half: str = "report") -> Table | None:
    rows = []
    for kind in filter(is_present, LANGUAGES):
        gold = list(records(kind, half))
        words = sum(len(record.lemmas) for record in gold)
        wrong = list(errors(Lemmatizer(LANGUAGES[kind]), gold))
        counts = len(wrong), sum(error.is_another_word for error in wrong)
        rates = (f"{1000 * count / words:.2f}" for count in counts)
        rows.append([kind, LANGUAGES[kind], f"{words:,}", str(len(wrong)), *rates])
    return Table("Reviews and tweets", _HEADER, rows, _NOTE) if rows else None
