"""How a Javanese word is analysed: the usual units, with its negations."""

from ...morphology.grammar import Affix, Form
from ..units import usual_units

# fmt: off
UNITS = usual_units(
    Affix("ora",
        Form("ora",     "",          "oraenak < ora enak", rarity=1),
        Form("ra",      "(?!sa)",    "raiso < ora isa", rarity=2.5),
    ),
    Affix("gak",
        Form("gak",     "",          "gakono < gak ana"),
        Form("ga",      "[aeiou]",   "gaiso < gak isa", rarity=2.5),
    ),
    Affix("mboten",
        Form("mboten",  "",          "mbotenwonten < mboten wonten"),
    ),
)
# fmt: on
