"""Unmistakable affixes come off a root that the lexicon lacks. Or the word stays as it is."""

from collections.abc import Container
from dataclasses import dataclass

from ..automaton import Cuts, Where
from ..reading import Reading
from .unit import Reader, Unit

#: A shorter foreign word turns up inside others by chance.
_SHORTEST_FOREIGN = 4
#: A root of this many letters does not.
_NO_CHANCE = 7


@dataclass(frozen=True)
class Guessed(Unit):
    guesses = True

    #: In a small lexicon an unlisted root is no surprise, so guesses compete with weak readings.
    competes: bool = False

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        if found and (not self.competes or any(map(_is_clear, found))):
            return found
        stems: Container[str] = reader.automaton.plausible_roots
        if self.competes:
            stems = Where(lambda stem: _may_be_root(stem, reader))
        guesses = guessed(word, stems, reader)
        if not self.competes:
            guesses = [r for r in guesses if r.suffix.clitics or not _is_short_loan(r.stem, reader)]
            if any(r.prefix.key for r in guesses) and _starts_with_root(word.text, reader):
                guesses = [reading for reading in guesses if not reading.prefix.key]
        if not any(reading.whole and not reading.respelled for reading in found):
            guesses.append(Reading(word.text, word.text, reader.spelling.key(word.text)))
        return found + guesses


def _may_be_root(stem: str, reader: Reader) -> bool:
    """A foreign word takes affixes whatever its sounds: *steake*."""
    foreign = len(stem) >= _SHORTEST_FOREIGN and stem in reader.lexicon.foreign
    return foreign or stem in reader.automaton.plausible_roots


def _is_short_loan(stem: str, reader: Reader) -> bool:
    """With a full lexicon, the unit `Loan` has judged these already."""
    listed = stem in reader.lexicon.foreign or stem in reader.lexicon.names
    return listed and len(stem) <= _SHORTEST_FOREIGN


def _starts_with_root(word: str, reader: Reader) -> bool:
    """Then its first letters are no prefix: *dimensionalitas*."""
    return any(word[:end] in reader.lexicon.roots for end in range(_NO_CHANCE, len(word)))


def _is_clear(reading: Reading) -> bool:
    exact_copy = reading.doubled and not reading.rarity
    return reading.solid or exact_copy


def guessed(word: Cuts, stems: Container[str], reader: Reader) -> list[Reading]:
    return list(filter(is_guess, unlisted(word, stems, reader)))


def is_guess(reading: Reading) -> bool:
    """Whether its affixes are clear enough to come off a root that the lexicon lacks."""
    return reading.pattern.shape.guess and reading.suffix.guess


def unlisted(word: Cuts, stems: Container[str], reader: Reader) -> list[Reading]:
    """The word as affixes around each of `stems` that is not in the lexicon."""
    lexicon = reader.lexicon
    return [
        Reading(word.text, stem, key, None, prefix, suffix, pattern)
        for stem, prefix, suffix, pattern in word.around(stems)
        if stem != word.text
        and (key := reader.spelling.key(stem)) not in lexicon.roots
        and key not in lexicon.banned
    ]
