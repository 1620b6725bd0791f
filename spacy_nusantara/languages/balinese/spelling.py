"""Balinese spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
VARIANTS = (
    # A final a is pronounced as a schwa, and often written so.
    Rewrite("e(?=(?:n?ne)?$)",        "a",   "biase < biasa, basene < basa", 0.5),
    Rewrite(r"([a-z])\1{2,}",         r"\1", "melaaah < melah", informal=True),
    Rewrite("(?<=i)y(?=[aeou])|(?<=u)w(?=[aeio])", "", "siyap < siap", 1),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêě", "e"), variants=VARIANTS)
