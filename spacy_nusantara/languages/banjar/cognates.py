"""Sound changes from Indonesian to Banjar.

The Hulu dialect has only a, i and u, and the Kuala dialect keeps e and o, so each is optional.
"""

from ...morphology.spelling import Rewrite, rewritings
from ..minangkabau import cognates as minangkabau

# fmt: off
CHANGES = (
    # The e that is a schwa becomes a, and the other i. Spelling does not tell them apart.
    Rewrite("e",                            "a",    "bali < beli, samantara < sementara"),
    Rewrite("^([^aeiou]*)e(?=.*e)",         r"\1a", "kaciwa < kecewa"),
    Rewrite("(?<=^[^aeiou]ar)(?=[^aeiou])", "a",    "barasih < bersih"),
    Rewrite("e",                            "i",    "mija < meja"),
    Rewrite("o",                            "u",    "tulung < tolong"),
    Rewrite("[fv]",                         "p",    "maap < maaf"),
    Rewrite("z",                            "j",    "rajaki < rezeki"),
    Rewrite("(?<=s)y|k(?=h)",               "",     "sarat < syarat, hianat < khianat"),
)
# fmt: on

#: Indonesian affixes, to their names here. The prefixes have changed as in Minangkabau.
AFFIXES = minangkabau.AFFIXES | {"-kan": "-akan"}


def keys(indonesian: str) -> list[str]:
    """The spellings that the root may have in Banjar, the unchanged one first."""
    return rewritings(indonesian, CHANGES)
