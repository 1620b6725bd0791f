"""The ways to analyse an Indonesian word, in order."""

from ...morphology.units.bound import Bound
from ...morphology.units.foreign import Foreign, Kept
from ...morphology.units.guessed import Guessed
from ...morphology.units.hyphenated import Hyphenated
from ...morphology.units.informal import Informal, InformalStem
from ...morphology.units.irregular import Irregular
from ...morphology.units.listed import Listed
from ...morphology.units.loan import Loan
from ...morphology.units.marked_double import MarkedDouble
from ...morphology.units.negated import Negated
from ...morphology.units.removed import Removed
from ...morphology.units.repaired import Repaired
from ...morphology.units.respelled import OldSpelling
from ...morphology.units.run_together import RunTogether
from ...morphology.units.trusted import Trusted
from ...morphology.units.variant import Variant
from .grammar import BOUND_FORMS, NEGATIONS, NEGATIVE_BOUND_FORMS

UNITS = (
    Irregular(),
    Informal(),
    MarkedDouble(),
    Listed(),
    Variant(),
    InformalStem(),
    Hyphenated(),
    Kept(),
    Removed(),
    Foreign(),
    Bound(BOUND_FORMS, NEGATIVE_BOUND_FORMS),
    Negated(NEGATIONS),
    Loan(usual=frozenset({"di", "nge", "nya"})),
    Trusted(),
    OldSpelling(),
    RunTogether(),
    Repaired(),
    Guessed(),
)
