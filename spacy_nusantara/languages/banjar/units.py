"""How a Banjar word is analysed: the usual units, and a negation written onto a word."""

from ...morphology.grammar import Affix, Form
from ...morphology.units.foreign import Foreign
from ...morphology.units.negated import Negated
from .. import units

NEGATIONS = (Affix("kada", Form("kada", example="kadanyaman < kada nyaman", rarity=2)),)

_AFTER = 1 + [type(unit) for unit in units.UNITS].index(Foreign)
UNITS = (*units.UNITS[:_AFTER], Negated(NEGATIONS), *units.UNITS[_AFTER:])
