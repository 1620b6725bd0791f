"""The usual units, for a language with a small lexicon."""

from ..morphology.grammar import Affix
from ..morphology.lexicon import EVERYDAY
from ..morphology.units.by_ear import ByEar
from ..morphology.units.foreign import Foreign
from ..morphology.units.guessed import Guessed
from ..morphology.units.hyphenated import Hyphenated
from ..morphology.units.informal import Informal
from ..morphology.units.irregular import Irregular
from ..morphology.units.listed import Listed
from ..morphology.units.negated import Negated
from ..morphology.units.removed import Removed
from ..morphology.units.respelled import Respelled
from ..morphology.units.unit import Unit
from ..morphology.units.variant import Variant


def usual_units(*negations: Affix) -> tuple[Unit, ...]:
    """The units in their order. `negations` are those that people write onto the next word."""
    return (
        Irregular(),
        Informal(),
        Listed(family_of_short_root=5, sure_from=EVERYDAY),
        Variant(),
        Hyphenated(guesses_compete=True),
        Removed(needs_licence=False),
        Foreign(yields_to_derived=False),
        *([Negated(negations)] if negations else []),
        ByEar(),
        Respelled(),
        Guessed(competes=True),
    )


UNITS = usual_units()
