"""A bound form on a word, with or without a hyphen: *non-aktif*, *pascakenaikan*."""

from dataclasses import dataclass, replace
from functools import cached_property

from ..automaton import BARE, Cuts
from ..lexicon import Entry
from ..reading import Reading
from .trusted import is_trusted
from .unit import Reader, Settled, Unit


@dataclass(frozen=True)
class Bound(Unit):
    """Dictionaries list the compound, written solid, as a headword: *prabayar*, *nontunai*."""

    #: On a derived word these come off with its affixes: *pascakenaikan* is *naik*.
    forms: tuple[str, ...]
    #: These turn the meaning round, and so stay on any word: *nonkekerasan*.
    negative: tuple[str, ...] = ()
    #: Without a hyphen, a shorter word follows these letters by chance: *nonton*.
    shortest: int = 5

    @cached_property
    def _starts(self) -> tuple[str, ...]:
        return self.forms + self.negative

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        if not word.text.startswith(self._starts):
            return found
        if any(reader.lexicon.is_users(reading.key) for reading in found):
            return found
        form = next(filter(word.text.startswith, self._starts))
        rest = word.text.removeprefix(form).removeprefix("-")
        solid = form + rest
        if solid == word.text and (len(rest) < self.shortest or any(not r.whole for r in found)):
            return found
        readings = reader.known(rest)
        inner = reader.ranker.rank(readings)[0] if readings else None
        if inner is None or inner.respelled or inner.informal or not is_trusted(inner, reader):
            return found
        if inner.prefix.key and form in self.forms:
            prefix = replace(inner.prefix, morphemes=(f"{form}-", *inner.prefix.morphemes))
            prefix = replace(prefix, states=("prefix", *prefix.states))
            return Settled([replace(inner, word=word.text, prefix=prefix)])
        host = solid[: len(solid) - inner.suffix.clitic_letters]
        return Settled(
            reader.listed(solid)
            or [
                Reading(solid, stem, stem, Entry(), prefix, suffix)
                for stem, prefix, suffix, pattern in reader.automaton.cut(solid).around({host})
                if pattern is BARE
            ]
        )
