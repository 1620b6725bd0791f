"""The usual units, for a language with a small lexicon and no ``units.py`` of its own."""

from ..morphology.lexicon import EVERYDAY
from ..morphology.units.by_ear import ByEar
from ..morphology.units.foreign import Foreign
from ..morphology.units.guessed import Guessed
from ..morphology.units.hyphenated import Hyphenated
from ..morphology.units.informal import Informal
from ..morphology.units.irregular import Irregular
from ..morphology.units.listed import Listed
from ..morphology.units.removed import Removed
from ..morphology.units.respelled import Respelled
from ..morphology.units.variant import Variant

UNITS = (
    Irregular(),
    Informal(),
    Listed(family_of_short_root=5, sure_from=EVERYDAY),
    Variant(),
    Hyphenated(guesses_compete=True),
    Removed(needs_licence=False),
    Foreign(yields_to_derived=False),
    ByEar(),
    Respelled(),
    Guessed(competes=True),
)
