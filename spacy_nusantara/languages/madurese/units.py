"""The ways to analyse a Madurese word, in order."""

from dataclasses import dataclass

from ...morphology.automaton import Cuts
from ...morphology.grammar import Affix, Form
from ...morphology.lexicon import EVERYDAY
from ...morphology.reading import Reading
from ...morphology.units.by_ear import ByEar
from ...morphology.units.end_copied import EndCopied
from ...morphology.units.foreign import Foreign
from ...morphology.units.guessed import Guessed
from ...morphology.units.hyphenated import Hyphenated
from ...morphology.units.informal import Informal
from ...morphology.units.irregular import Irregular
from ...morphology.units.listed import Listed
from ...morphology.units.negated import Negated
from ...morphology.units.removed import Removed
from ...morphology.units.respelled import Respelled
from ...morphology.units.unit import Reader, Unit
from .spelling import by_ear


@dataclass(frozen=True)
class JoinedAtGlottalStop(Unit):
    """After an apostrophe typists often leave the space out: *ta'tao* is *ta' tao*."""

    informal = True

    #: A shorter second part is rather a suffix.
    shortest: int = 3

    def read(self, word: Cuts, found: list[Reading], reader: Reader) -> list[Reading]:
        first, stop, second = word.text.partition("'")
        if (
            found
            or len(second) < self.shortest
            or not any(r.sure for r in reader.known(first + stop))
        ):
            return found
        phrase = reader.phrase((first + stop, second))
        return [phrase] if all(part.entry for part in phrase.parts) else found


# Before a vowel these letters start other words: takarennah, lokasinah.
NEGATIONS = (
    Affix("ta'", Form("tak", "[^aeiou]", "takbisa < ta' bisa", rarity=1)),
    Affix("lo'", Form("lok", "[^aeiou']", "loktaoh < lo' tao", rarity=1)),
)

UNITS = (
    Irregular(),
    Informal(),
    Listed(family_of_short_root=5, sure_from=EVERYDAY),
    EndCopied(by_ear),
    Hyphenated(guesses_compete=True),
    Removed(needs_licence=False),
    Foreign(yields_to_derived=False),
    Negated(NEGATIONS),
    ByEar(by_ear),
    Respelled(),
    JoinedAtGlottalStop(),
    Guessed(competes=True),
)
