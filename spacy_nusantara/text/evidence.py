"""The fitted model of varieties: how strongly one word speaks for each way of writing.

A word's evidence is a cost for each variety, in bits: 0 for the one in which the word is
likeliest, and 1 more for each halving of its likelihood. Frequent words have their own costs,
found by a hash. Any other word is judged by its runs of four letters.

``evidence.bin`` holds a line of JSON, the weights of the hashed runs, the words' hashes in order,
and their costs as hexadecimal digits. The spaCy project's ``fit`` writes it.
"""

import json
import re
import sys
from array import array
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from operator import itemgetter
from zlib import crc32

from ..morphology.spelling import clean, without_accents

#: Formal Indonesian has a column of its own, beside that of Indonesian at large.
FORMAL, ENGLISH = "formal", "en"
#: The variety of the neighbouring languages that we do not lemmatize.
OTHER = "other"
FILE_NAME = "evidence.bin"
MOST_COST = 15
#: A weight is stored in eighths of a bit.
STEPS_PER_BIT = 8
_RUN = 4
_FROM_DIGITS = bytes.maketrans(b"0123456789abcdef", bytes(range(16)))
_DOUBLED = re.compile(r"""(\w{2,}?)(?:[2²"]|-\1)""").sub
_STRETCHED = re.compile(r"(.)\1\1+").sub
_ONCE = itemgetter(1)

#: One cost for each of `Evidence.varieties`.
Costs = bytes


def plain(text: str) -> str:
    """A word as the model counts it: without capitals, accents, stretched letters or doubling."""
    word = text.lower() if text.isascii() else without_accents(clean(text).lower())
    return _STRETCHED(_ONCE, word if word.isalpha() else _DOUBLED(_ONCE, word))


def from_digits(digits: str) -> Costs:
    return digits.encode().translate(_FROM_DIGITS)


def to_digits(costs: Costs) -> str:
    """One hexadecimal digit for each cost."""
    return costs.hex()[1::2]


def word_hash(word: str) -> int:
    return crc32(word.encode("utf-8", "replace"))


def run_hashes(word: str) -> list[int]:
    padded = f"^^{word}$$".encode("utf-8", "replace")
    return [crc32(padded[i : i + _RUN]) for i in range(len(padded) - _RUN + 1)]


@dataclass(frozen=True, slots=True)
class Evidence:
    varieties: tuple[str, ...]
    #: One more weight for each variety, for having no row of the word's own.
    unseen: Sequence[int]
    #: A row for each hashed run of letters, with a column for each variety.
    weights: bytes
    hashes: Sequence[int]
    #: A row for each of `hashes`. A byte holds two costs.
    listed: bytes

    def of(self, word: str) -> Costs:
        """The costs of a `plain` word."""
        return self.of_word(word) or self.of_letters(word)

    def of_word(self, word: str) -> Costs:
        """Empty for a word that has no row."""
        wanted, size = word_hash(word), len(self.varieties)
        row = bisect_left(self.hashes, wanted)
        if row == len(self.hashes) or self.hashes[row] != wanted:
            return b""
        width = (size + 1) // 2
        return from_digits(self.listed[row * width : (row + 1) * width].hex())[:size]

    def of_letters(self, word: str) -> Costs:
        weights, size = self.weights, len(self.varieties)
        count = len(weights) // size
        rows = b"".join([weights[(at := h % count * size) : at + size] for h in run_hashes(word)])
        sums = [sum(rows[i::size], first) for i, first in enumerate(self.unseen)]
        least = min(sums)
        costs = [(each - least) // STEPS_PER_BIT for each in sums]
        return bytes([cost if cost < MOST_COST else MOST_COST for cost in costs])

    def dumps(self) -> bytes:
        header = json.dumps([self.varieties, self.unseen, len(self.weights), len(self.hashes)])
        hashes = b"".join(each.to_bytes(4, "little") for each in self.hashes)
        return b"".join([header.encode(), b"\n", self.weights, hashes, self.listed])

    @classmethod
    def loads(cls, data: bytes) -> "Evidence":
        header, _, body = data.partition(b"\n")
        varieties, unseen, weights_end, words = json.loads(header)
        hashes = array("I", body[weights_end : weights_end + 4 * words])
        if sys.byteorder == "big":
            hashes.byteswap()
        listed = body[weights_end + 4 * words :]
        return cls(tuple(varieties), unseen, body[:weights_end], hashes, listed)


@cache
def load_evidence() -> Evidence:
    return Evidence.loads((files("spacy_nusantara.text") / FILE_NAME).read_bytes())
