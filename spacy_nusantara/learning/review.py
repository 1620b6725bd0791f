"""The distinct words of a text that are most worth checking."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ..morphology.result import DERIVED, FUZZY, GUESSED, NAME, NONWORD, UNKNOWN
from ..running_text import Token
from ..text.ambiguity import NOUN_OR_VERB, SLANG_OR_SYMBOL, SLANG_OR_WORD
from ..text.evidence import ENGLISH
from ..text.reader import Analysed
from ..text.tokens import LONGEST_WORD
from .learnt_words import Taught

#: A second root is a rival if it has this share of the score.
_RIVAL = 0.1
#: An example has up to this many characters on each side of its word.
_AROUND = 35


class Doubt(NamedTuple):
    #: Roughly the share of such tokens that we get wrong in the tuning sets.
    risk: float
    why: str


NO_DOUBT = Doubt(0, "")


class Sighting(NamedTuple):
    """One token of a text."""

    word: str
    lemma: str
    doubt: Doubt


class Row(NamedTuple):
    word: str
    times: int
    lemma: str
    why: str
    example: str


def sighting(token: Token) -> Sighting | None:
    """None for what is no word. Only a name keeps its capitals."""
    if token.status == NONWORD or len(token.text) > LONGEST_WORD:
        return None
    word = token.text if token.status == NAME else token.text.lower()
    return Sighting(word, token.lemma, _doubt(token))


def _doubt(token: Token) -> Doubt:
    word = token.annotation.words[token.place]
    if isinstance(word, Taught) and word.status == NAME:  # Only its case was learnt.
        word = word.usual
    if not isinstance(word, Analysed):  # The user has settled it.
        return NO_DOUBT
    if word.status == NAME:
        is_listed = word.reader.words[word.text.lower()].status == NAME
        return NO_DOUBT if is_listed else Doubt(0.02, "taken for a name")
    is_corrected = word.status == UNKNOWN and word.root != word.reader.normalise(word.text)
    if is_corrected or (word.status == FUZZY and not word.confirmed):
        return Doubt(0.15, "its spelling was corrected")
    if word.status == UNKNOWN:
        if word.confirmed or token.language == ENGLISH:
            return Doubt(0.01, "taken for a foreign word")
        return Doubt(0.3, "no root was found")
    rivals = [each.root for each in token.candidates[1:] if each.score >= _RIVAL]
    if rivals and (word.ambiguity == NOUN_OR_VERB or word.status == DERIVED or not word.confirmed):
        return Doubt(0.05 if word.confirmed else 0.2, f"the root may also be {rivals[0]}")
    if word.status == GUESSED:
        return Doubt(0.1, "the root is a guess")
    if word.ambiguity in (SLANG_OR_SYMBOL, SLANG_OR_WORD):
        return Doubt(0.05, "it is slang only in some texts")
    return NO_DOUBT if word.confirmed else Doubt(0.03, "our lists do not confirm it")


def example_of(token: Token, text: str) -> str:
    """The token among its nearest whole words, on one line."""
    start, end = max(token.start - _AROUND, 0), token.end + _AROUND
    before, after = text[start : token.start], text[token.end : end]
    if start:
        before = before.partition(" ")[2]
    if end < len(text):
        after = after.rpartition(" ")[0]
    return " ".join(f"{before}{token.text}{after}".split())


class Review:
    """Gathers sightings. It holds one example for each way in which a word is read."""

    def __init__(self) -> None:
        self._times: Counter[Sighting] = Counter()
        self._examples: dict[Sighting, str] = {}

    def add(self, found: Iterable[tuple[Sighting, str]]) -> None:
        for seen, example in found:
            self._times[seen] += 1
            self._examples.setdefault(seen, example)

    def rows(self) -> list[Row]:
        """One for each word, first those with the most tokens that are likely to be wrong."""
        readings: dict[str, list[Sighting]] = {}
        for seen in sorted(self._times, key=self._at_stake, reverse=True):
            readings.setdefault(seen.word.lower(), []).append(seen)
        ranked = sorted(readings.values(), key=lambda each: -sum(map(self._at_stake, each)))
        return list(map(self._row, ranked))

    def _at_stake(self, seen: Sighting) -> float:
        return self._times[seen] * seen.doubt.risk

    def _row(self, readings: list[Sighting]) -> Row:
        worst, times = readings[0], sum(self._times[seen] for seen in readings)
        return Row(worst.word, times, worst.lemma, worst.doubt.why, self._examples[worst])
