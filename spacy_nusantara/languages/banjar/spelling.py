"""Banjar spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
ALIKE = (
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "", "kaluwarga < kaluarga, siyang < siang"),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèê", "e"), ALIKE)
