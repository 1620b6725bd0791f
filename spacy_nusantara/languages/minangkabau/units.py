"""How a Minangkabau word is analysed: the usual units, and a negation written onto a word."""

from ...morphology.grammar import Affix, Form
from ...morphology.units.foreign import Foreign
from ...morphology.units.negated import Negated
from .. import units

NEGATIONS = (
    Affix("indak", Form("indak", example="indakado < indak ado", rarity=0.5)),
    Affix("ndak", Form("ndak", example="ndaklamak < ndak lamak", rarity=0.5)),
)

_AFTER = 1 + [type(unit) for unit in units.UNITS].index(Foreign)
UNITS = (*units.UNITS[:_AFTER], Negated(NEGATIONS), *units.UNITS[_AFTER:])
