"""The labelled reviews and tweets. The gold holds places and lemmas, and the corpora the text."""

import zlib
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from . import corpora
from .datasets import OWN
from .tokens import is_word, tokenize

MIXED = "mixed tweets"
#: Each kind of text, and the language that it is read under.
LANGUAGES = {"reviews": "id", "tweets": "id", MIXED: "auto"}
_NOT_JUDGED = "?"


class Record(NamedTuple):
    number: int
    tokens: list[str]
    #: The right lemmas of each word that was judged, by its place among the tokens.
    lemmas: dict[int, list[str]]


def is_present(kind: str) -> bool:
    return (corpora.IJELID if kind == MIXED else corpora.FILES[kind]).exists()


def records(kind: str, half: str) -> Iterator[Record]:
    """The records of the half "tune" or "report"."""
    for line in (OWN / f"running-text-{half}.tsv").read_text("utf-8").splitlines():
        if line.startswith(f"{kind}\t"):
            _, number, checksum, *labels = line.split("\t")
            yield labelled(int(number), _texts(kind)[int(number)], checksum, labels)


def labelled(number: int, text: str, checksum: str, labels: list[str]) -> Record:
    tokens = tokenize(text)
    if zlib.crc32(" ".join(tokens).encode()) != int(checksum, 16):
        raise SystemExit(
            f"Record {number} is not the text that was labelled. "
            "Download its corpus again, or undo the change to scripts/tokens.py."
        )
    lemmas = {i: token.lower() for i, token in enumerate(tokens) if is_word(token)}
    lemmas |= {int(place): lemma for place, lemma in (label.split("=") for label in labels)}
    return Record(number, tokens, {i: x.split("|") for i, x in lemmas.items() if x != _NOT_JUDGED})


@cache
def _texts(kind: str) -> list[str]:
    if kind == MIXED:
        return [" ".join(token for token, _ in tweet) for tweet in corpora.ijelid()]
    return corpora.corpus(kind)
