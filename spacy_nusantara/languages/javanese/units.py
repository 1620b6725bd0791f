"""How a Javanese word is analysed: the usual units, with its negations."""

from ...morphology.grammar import Affix, Form
from ..units import usual_units

# fmt: off
UNITS = usual_units(
    Affix("ora",
        Form("ora",     "",          "oraenak < ora enak", rarity=1),
        Form("ra",      "(?!sa)",    "rangerti < ora ngerti", rarity=2),
    ),
    Affix("gak",
        Form("gak",     "",          "gakenak < gak enak"),
        Form("ga",      "[aeiou]",   "gaiso < gak isa", rarity=2),
    ),
    Affix("mboten",
        Form("mboten",  "",          "mbotenwonten < mboten wonten"),
    ),
)
# fmt: on
