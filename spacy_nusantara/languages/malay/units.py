"""The ways to analyse a Malay word: Indonesian's, and the habits of Malay chat."""

from collections.abc import Iterator

from ...morphology.units.abbreviated import Abbreviated
from ...morphology.units.listed import Listed
from ...morphology.units.negated import Negated
from ...morphology.units.respelled import OldSpelling
from ...morphology.units.unit import Unit
from ..indonesian.units import UNITS as INDONESIAN
from .grammar import NEGATIONS


def _in_malay() -> Iterator[Unit]:
    for unit in INDONESIAN:
        if isinstance(unit, Listed):
            # Malay drops the me of a verb, but coins no verb with a bare nasal as Jakarta does.
            yield Listed(stand_for={"N-": "meN-"})
        elif isinstance(unit, Negated):
            yield Negated(NEGATIONS)
        elif isinstance(unit, OldSpelling):
            yield OldSpelling(shortest=4)
            yield Abbreviated()
        else:
            yield unit


UNITS = tuple(_in_malay())
