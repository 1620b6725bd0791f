"""Balinese spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
VARIANTS = (
    # A final a is pronounced as a schwa, and often written so.
    Rewrite("e(?=(?:n?ne)?$)",        "a",   "care < cara, basene < basa", 0.5),
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "", "siyap < siap", 1),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêě", "e"), variants=VARIANTS)
