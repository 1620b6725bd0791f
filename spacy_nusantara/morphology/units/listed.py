"""Affixes around a root that the lexicon lists: *menangis* is *meN-* + *tangis*."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..automaton import BARE, Cuts
from ..lexicon import NATIVE
from ..reading import Reading, is_everyday
from .unit import Reader, Unit


@dataclass(frozen=True)
class Listed(Unit):
    """Lexicons are full of tiny roots that match by chance, so this keeps the likely matches."""

    looks_up = True

    #: A shorter root must be known to take these affixes.
    shortest_root: int = 3
    #: The same inside a frequent word that is rather an acronym or a name: *kemenag*.
    shortest_in_common_word: int = 4
    #: Where the lexicon has no affix flags, a root of two letters with this many derived words
    #: counts as taking any affix. The others are particles.
    family_of_short_root: int | None = None
    #: The Zipf frequency from which one of the language's own headwords beats every other
    #: reading. With None, every headword does.
    sure_from: float | None = None
    #: An informal pattern to the standard one that its root must be known to take.
    stand_for: Mapping[str, str] = field(default_factory=dict)

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        likely = [reading for reading in reader.listed(word) if self._is_likely(reading, reader)]
        for reading in likely:
            reading.sure = reading.whole and self._is_sure(reading)
        if len(likely) > 1 and any(reading.pattern.shape.informal for reading in likely):
            likely = self._formal_first(likely, reader)
        return found + likely

    def _is_likely(self, reading: Reading, reader: Reader) -> bool:
        letters = len(reading.stem)
        if self.family_of_short_root is not None:
            family = reading.entry.family if reading.entry else 0
            takes_affixes = letters == 2 and family >= self.family_of_short_root
            return letters >= self.shortest_root or reading.whole or takes_affixes
        if reading.informal:
            standard = self.stand_for.get(reading.pattern.name)
            if standard and reading.entry and standard not in reading.entry.takes:
                return False
            return is_everyday(reading)
        if reading.pattern is BARE:
            return True
        common = reading.word in reader.lexicon.common
        shortest = self.shortest_in_common_word if common else self.shortest_root
        return letters >= shortest or reader.ranker.licensed(reading)

    def _is_sure(self, headword: Reading) -> bool:
        entry = headword.entry
        if self.sure_from is None or entry is None:
            return True
        return entry.origin == NATIVE and entry.frequency >= self.sure_from

    def _formal_first(self, found: list[Reading], reader: Reader) -> list[Reading]:
        """*mentolnya* is a formal word, so it is no clipped verb of *pentol*."""
        derived = (r for r in found if r.long_root and not r.informal and not r.whole)
        if any(map(reader.ranker.licensed, derived)):
            return [reading for reading in found if not reading.pattern.shape.informal]
        return found
