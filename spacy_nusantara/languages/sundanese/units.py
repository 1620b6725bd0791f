"""How a Sundanese word is analysed: the usual units, with care over short and respelt words."""

from dataclasses import dataclass

from ...morphology.automaton import BARE, Cuts
from ...morphology.grammar import Affix, Form
from ...morphology.lexicon import EVERYDAY, NATIVE
from ...morphology.reading import Reading
from ...morphology.units.by_ear import ByEar
from ...morphology.units.listed import Listed
from ...morphology.units.respelled import Respelled
from ...morphology.units.unit import Reader, Unit
from ..units import usual_units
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


# fmt: off
NEGATIONS = (
    Affix("teu",   Form("teu", example="teuaya < teu aya", rarity=2)),
    Affix("moal",  Form("moal", example="moalbisa < moal bisa")),
)
# fmt: on

_OWN: dict[type[Unit], Unit] = {
    Listed: ListedButParticles(family_of_short_root=5, sure_from=EVERYDAY),
    ByEar: Shortened(shortest_stem=3),
    Respelled: RespelledIfUnclear(),
}
UNITS = tuple(_OWN.get(type(unit), unit) for unit in usual_units(*NEGATIONS))
