"""A negation written onto the next word: *gabisa* is *tidak bisa*, and *xsedap* *tidak sedap*."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from ..automaton import Cuts
from ..grammar import Affix, Form
from ..reading import Reading
from ..repair import unstretched
from .trusted import is_trusted
from .unit import Reader, Settled, Unit

_SHORT = 3


@dataclass(frozen=True)
class Negated(Unit):
    """It must run before any unit that respells, or the negation is taken for a slip and lost."""

    informal = True

    #: Each negation by its standard spelling, with the forms that are written onto a word. A form
    #: of rarity 0 starts no other words, so anything may follow it, even a slip. Any other form
    #: starts words by chance, and its rarity is added to `rarest`.
    negations: tuple[Affix, ...]
    #: The Zipf frequency that the root of the negated word needs.
    rarest: float = 2.5
    #: The same for a word of three letters or fewer.
    rarest_short: float = 3.5
    #: The letters that a foreign word needs, to which the rarity is added too: *gaupdate*.
    shortest_foreign: int = 4
    longest: int = 30

    @cached_property
    def _starts(self) -> tuple[str, ...]:
        return tuple(form.text for negation in self.negations for form in negation.forms)

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        text = word.text
        if not text.startswith(self._starts) or len(text) > self.longest:
            return found
        # *xtra* and *xpress* are English.
        if f"e{text}" in reader.lexicon.foreign or any(_is_a_word(r, reader) for r in found):
            return found
        if unstretched(text) in reader.lexicon.informal:
            return found
        splits = list(self._splits(text, reader))
        options = [
            (negation, reading)
            for negation, form, rest in splits
            if self._is_likely(reading := _as_spelt(rest, reader), form, reader)
        ] or [
            (negation, reading)
            for negation, form, rest in splits
            if not form.rarity and _is_mended(reading := reader.rank(rest)[0], rest)
        ]
        if not options:
            return found
        negation, negated = max(options, key=lambda option: _frequency(option[1]))
        return Settled([reader.phrase([reader.as_root(negation), negated])])

    def _splits(self, word: str, reader: Reader) -> Iterator[tuple[str, Form, str]]:
        for negation in self.negations:
            for form in negation.forms:
                rest = word.removeprefix(form.text)
                if rest == word or rest.startswith(("-", form.text)) or len(set(rest)) < 2:
                    continue
                is_suffix = reader.automaton.tails(rest)[-1][0] == len(rest)
                if re.match(form.stem, rest) and not is_suffix:
                    yield negation.name, form, rest

    def _is_likely(self, rest: Reading, form: Form, reader: Reader) -> bool:
        if rest.entry is None:
            shortest = self.shortest_foreign + form.rarity
            return rest.stem in reader.lexicon.foreign and len(rest.stem) >= shortest
        if len(rest.word) < _SHORT and form.rarity:
            return False
        short = len(rest.word) <= _SHORT
        rarest = (self.rarest_short if short else self.rarest) + form.rarity
        return is_trusted(rest, reader) and rest.entry.frequency >= rarest and not rest.parts


def _is_a_word(reading: Reading, reader: Reader) -> bool:
    if reading.whole:
        return True
    usual = not reading.respelled and not reading.suffix.informal
    return usual and (reading.solid or is_trusted(reading, reader))


def _is_mended(reading: Reading, word: str) -> bool:
    """Whether a rare or misspelt word is known. A tiny rare one is chance: *xpe*."""
    known = reading.entry is not None and not reading.parts
    return known and (reading.repaired or len(word) > _SHORT)


def _as_spelt(word: str, reader: Reader) -> Reading:
    """After a negation, slang that is also something else is slang: *gamake*."""
    word = unstretched(word)
    return reader.rank(reader.lexicon.ambiguous.get(word, word), guess=False)[0]


def _frequency(reading: Reading) -> float:
    """*gakenal* is *ga kenal*, and *gakenak* is *gak enak*, since slang trails its word."""
    return reading.entry.frequency - reading.respelled if reading.entry else 0
