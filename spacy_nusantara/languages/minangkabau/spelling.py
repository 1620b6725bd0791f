"""Minangkabau spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
ALIKE = (
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "", "luweh < lueh, iyo < io"),
)

VARIANTS = (
    Rewrite(r"([a-z])\1{2,}",             r"\1", "rancaaak < rancak", informal=True),
    Rewrite("^([a-z]{3,})[2²]([a-z]*)$",  r"\1-\1\2", "kawan2nyo < kawan", informal=True),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèê", "e"), ALIKE, VARIANTS)
