"""Mode ``suhartono``: the lemmatizer of Suhartono et al. (2014).

Their messages map to statuses: input_is_lemma is "root", and lemma_not_found is "unknown".
"""

from ...morphology.result import Parse
from .prefix_rules import ENHANCED, NY_ROOTS
from .stripping import Headword, Step, Stripper, first_root

#: Each prefix, and those that may follow it. se- + pe- and be- + ke- are not in their list, but
#: in their examples *sepengetahuan* and *berkelanjutan*.
_SEQUENCES = {
    "di": ("pe", "be"),
    "ke": ("be", "te"),
    "be": ("pe", "ke"),
    "me": ("pe", "te", "be"),
    "pe": ("be",),
    "se": ("pe",),
}
#: The two stems that the paper lets break the sequences.
_SPECIAL = ("tertawa", "ketahu")


def _may_follow(step: Step, prefix: str) -> bool:
    if not step.prefixes or step.rest.startswith(_SPECIAL):
        return True
    return prefix not in step.prefixes and prefix in _SEQUENCES.get(step.prefixes[-1], ())


_DISALLOWED = frozenset("be-i di-an ke-i ke-kan me-an se-i se-kan te-an".split())
_STRIPPER = Stripper(ENHANCED + NY_ROOTS, _DISALLOWED, _may_follow)


def stem(word: str, headword: Headword) -> list[Parse]:
    return first_root(word, _STRIPPER.steps(word), headword)
