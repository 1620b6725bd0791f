"""What every mode returns."""

from dataclasses import dataclass
from typing import NamedTuple

ROOT = "root"
DERIVED = "derived"
FUZZY = "fuzzy"
GUESSED = "guessed"
OVERRIDE = "override"
NAME = "name"
UNKNOWN = "unknown"
NONWORD = "nonword"
STATUSES = (ROOT, DERIVED, FUZZY, GUESSED, OVERRIDE, NAME, UNKNOWN, NONWORD)

#: The morpheme that stands for the second half of a doubled word.
DOUBLED = "-RED"


class Parse(NamedTuple):
    """A mode's answer: a `Candidate` that has no Dice coefficient yet."""

    root: str
    status: str
    morphemes: tuple[str, ...]
    path: tuple[str, ...] = ()
    score: float = 1.0

    @classmethod
    def whole(cls, word: str, status: str) -> "Parse":
        return cls(word, status, (word,))


@dataclass(frozen=True, slots=True)
class Candidate:
    """One possible root of a word."""

    root: str
    #: From 0 to 1; higher is better.
    score: float
    #: The Dice coefficient of the word and this root.
    dice: float
    morphemes: tuple[str, ...]
    #: How the root came about: one of `STATUSES`.
    status: str
    #: The automaton's states on the way to the root; empty where no automaton ran.
    path: tuple[str, ...]
    #: The word's language: one of our codes, "en", or "" for no word or none of these.
    language: str = ""

    def __hash__(self) -> int:
        return hash(self.root)  # Storing a Doc hashes every token's candidates.
