"""A root's other spelling, bare or under affixes: *dipraktekkan* is *di-* + *praktik* + *-kan*."""

from dataclasses import dataclass

from ..automaton import BARE, Cuts
from ..reading import Reading, is_everyday
from .unit import Reader, Unit


@dataclass(frozen=True)
class Variant(Unit):
    """Edited text has these spellings too, so the unit runs even when `informal` is off."""

    looks_up = True

    #: A shorter spelling turns up inside other words, so its root must take these affixes.
    shortest_stem: int = 4

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        lexicon = reader.lexicon
        standard: list[Reading] = []
        for stem, prefix, suffix, pattern in word.around(lexicon.variants):
            root = lexicon.variants[stem]
            if root not in lexicon.roots or lexicon.is_users(stem) or pattern.shape.fossil:
                continue
            if root in lexicon.negations and pattern is not BARE:
                continue
            # The lexicon may list the variant as a root of its own.
            found = [reading for reading in found if reading.key != stem]
            whole = stem == word.text
            form, entry = root if whole else word.text, lexicon.roots[root]
            reading = Reading(
                form, root, root, entry, prefix, suffix, pattern, respelled=True, sure=whole
            )
            if self._is_likely(reading, stem, reader):
                standard.append(reading)
        return found + standard

    def _is_likely(self, reading: Reading, stem: str, reader: Reader) -> bool:
        if reading.pattern is BARE or reader.ranker.licensed(reading):
            return True
        return len(stem) >= self.shortest_stem and (not reading.informal or is_everyday(reading))
