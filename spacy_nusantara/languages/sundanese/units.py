"""How a Sundanese word is analysed: the usual units, with more care over e and eu."""

from dataclasses import dataclass

from ...morphology.automaton import BARE, Cuts
from ...morphology.lexicon import EVERYDAY, NATIVE
from ...morphology.reading import Reading
from ...morphology.units.by_ear import ByEar
from ...morphology.units.foreign import Foreign
from ...morphology.units.guessed import Guessed
from ...morphology.units.hyphenated import Hyphenated
from ...morphology.units.informal import Informal
from ...morphology.units.irregular import Irregular
from ...morphology.units.listed import Listed
from ...morphology.units.removed import Removed
from ...morphology.units.respelled import Respelled
from ...morphology.units.unit import Reader
from ...morphology.units.variant import Variant
from .word_classes import PARTICLES


@dataclass(frozen=True)
class RespelledIfUnclear(Respelled):
    """The two vowels tell words apart, so *besi* and *teuteup* are never respelt."""

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        if any(reading.whole or reading.solid for reading in found):
            return found
        return super().read(word, found, reader)

    def accepts(self, reading: Reading) -> bool:
        entry = reading.entry
        everyday = entry is not None and entry.origin == NATIVE and entry.frequency >= EVERYDAY
        same_vowels = not reading.rarity
        return same_vowels or (everyday and reading.prefix.rarity + reading.suffix.rarity < 1)


@dataclass(frozen=True)
class ListedButParticles(Listed):
    """A particle takes no affixes, so *sasih* is not *sih*, nor *masihan* *masih*."""

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        readings = super().read(word, found, reader)
        return [r for r in readings if r.pattern is BARE or r.key not in PARTICLES]


@dataclass(frozen=True)
class Shortened(ByEar):
    """A root with vowels left out. Under affixes too many would fit: *ngerti* is not *roti*."""

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        if found:
            return found
        return [r for r in super().read(word, found, reader) if r.pattern is BARE]


UNITS = (
    Irregular(),
    Informal(),
    ListedButParticles(family_of_short_root=5, sure_from=EVERYDAY),
    Variant(),
    Hyphenated(guesses_compete=True),
    Removed(needs_licence=False),
    Foreign(yields_to_derived=False),
    Shortened(shortest_stem=3),
    RespelledIfUnclear(),
    Guessed(competes=True),
)
