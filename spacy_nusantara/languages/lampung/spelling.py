"""Lampung has no standard spelling, so roots are matched by a key that folds the variants.

The key leans towards Indonesian, which lets most cognates meet with no further rule.
"""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
ALIKE = (
    Rewrite("(?<!n)[gk]h",            "r",   "hambugh < hambur, hambukh < hambur"),
    Rewrite(r"\B(?:m(?=p)|ng(?=k)|n(?=[tcs]))", "", "suttik < suntik"),
    Rewrite(r"\B([^aeiou])\1\B",        r"\1", "jimmo < jimo"),
    Rewrite("o[uw]?$",                "a",   "kerjo < kerja, kerjou < kerja, kerjow < kerja"),
    Rewrite("e[uw]$",                 "u",   "banteu < bantu, bantew < bantu"),
    Rewrite("e[iy]$",                 "i",   "taghei < tari"),
    Rewrite("(?<=[au])y$",            "i",   "way < wai"),
    Rewrite("o",                      "u",   "ubat < obat"),
    Rewrite("(?<=i)y(?=[aeu])|(?<=u)w(?=[aei])", "", "guwai < guai"),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêēě", "e") | {"'": ""}, alike=ALIKE)
