"""A root spelt as it sounds: Madurese *jhelen* for *jhalan*, Javanese *luweh* for *luwih*."""

from collections.abc import Callable
from dataclasses import dataclass

from ..automaton import Cuts
from ..lexicon import BORROWED, EVERYDAY
from ..reading import Reading, as_respelled
from .unit import Reader, Unit


@dataclass(frozen=True)
class ByEar(Unit):
    """For a language with no settled spelling, where too many letters vary to try each variant."""

    informal = True

    #: Folds a stem into a key of the lexicon's `by_ear` table. None is the spelling's own key.
    sound: Callable[[str], str] | None = None
    rarity: float = 0.7
    #: Shorter stems sound like some root by chance.
    shortest_stem: int = 4
    #: The same where the root is a loan, or is not in daily use.
    shortest_rare_stem: int = 5
    #: A root of this Zipf frequency, under affixes of less than `rarity`, is taken as spelt.
    common: float = 4.0

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        lexicon, sound = reader.lexicon, self.sound or reader.spelling.key
        if not lexicon.by_ear or any(map(self._is_as_spelt, found)):
            return found
        # A foreign word under our affixes is not misheard: *toppingnga*.
        if any(len(split[0]) >= self.shortest_rare_stem for split in word.around(lexicon.foreign)):
            return found
        roots = {
            stem: root
            for stem, _, _ in word.stems
            if len(stem) >= self.shortest_stem
            and (root := lexicon.by_ear.get(sound(stem)))
            and stem not in lexicon.foreign
        }
        as_spelt = {reading.key for reading in found}
        everyday, rare = [], []
        for stem, prefix, suffix, pattern in word.around(roots):
            key = reader.spelling.key(roots[stem])
            if (entry := lexicon.roots.get(key)) and key not in as_spelt:
                reading = Reading(word.text, roots[stem], key, entry, prefix, suffix, pattern)
                if entry.origin != BORROWED and entry.frequency >= EVERYDAY:
                    everyday.append(reading)
                elif len(stem) >= self.shortest_rare_stem and not prefix.replaces:
                    rare.append(reading)
        # There are so many rare roots that one is the answer only when nothing else is.
        last_resort = [] if any(reading.long_root for reading in found) else rare
        return found + as_respelled(everyday or last_resort, self.rarity)

    def _is_as_spelt(self, r: Reading) -> bool:
        if r.whole or r.entry is None:
            return r.whole
        usual = r.prefix.rarity + r.suffix.rarity + r.pattern.shape.rarity < self.rarity
        shortest = self.shortest_rare_stem if r.entry.origin == BORROWED else self.shortest_stem
        return usual and r.entry.frequency >= self.common and len(r.stem) >= shortest
