"""Minangkabau spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
ALIKE = (
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "", "luweh < lueh, iyo < io"),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèê", "e"), ALIKE)
