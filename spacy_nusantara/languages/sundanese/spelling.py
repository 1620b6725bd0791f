"""Sundanese spelling variation."""

from ...morphology.spelling import Rewrite, Spelling

# fmt: off
VARIANTS = (
    # Many writers mix up e and eu, which sound much alike.
    Rewrite("e(?!u)",                     "eu",  "ngenah < ngeunah, leletik < leutik", 1, informal=True),
    Rewrite("e(?=[^aeiou]*(?:na)?$)",     "eu",  "beurem < beureum", 1, informal=True),
    Rewrite("(?<![a-z]{9})(?<!k)eu",      "e",   "reuseup < resep", 1, informal=True),
)

#: From a root to its short forms in tweets. Each rule is optional, and they add up.
TYPED = (
    Rewrite("(?<=[^aeiou])(?:eu|[aeiou])(?=[^aeiou]+$)",            "",  "pisn < pisan"),
    Rewrite("^([^aeiou]+)(?:eu|[aeiou])(?=[^aeiou]+[aeiou])",       r"\1", "btur < batur"),
    Rewrite("(?<=[^aeiou])[aeiou]+(?=[^aeiou])",                    "",  "ayna < ayeuna"),
    Rewrite("^([^aeiou]{3,})(?:eu|[aeiou])$",                       r"\1", "llk < lalaki"),
    Rewrite("(?<=[^aeiou])ng$",                                     "g", "leumpg < leumpang"),
)
# fmt: on

SPELLING = Spelling(dict.fromkeys("éèêëě", "e"), variants=VARIANTS)
