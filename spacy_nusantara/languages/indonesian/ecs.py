"""Mode ``ecs``: Enhanced Confix Stripping (Arifin et al. 2009), as Suhartono et al. give it."""

from ...morphology.result import DERIVED, DOUBLED, UNKNOWN, Parse
from .prefix_rules import ENHANCED
from .stripping import Headword, Stripper, first_root, single_words

# Table 5 also bans per-…-an, which is a misprint.
_STRIPPER = Stripper(ENHANCED, frozenset("be-i di-an ke-i ke-kan me-an te-an".split()))


def stem(word: str, headword: Headword) -> list[Parse]:
    headword = single_words(headword)
    found = first_root(word, _STRIPPER.steps(word), headword)
    left, hyphen, right = word.partition("-")
    if hyphen and found[0].status == UNKNOWN:
        # The halves are stemmed apart, and must agree.
        first, second = stem(left, headword)[0], stem(right, headword)[0]
        if first.root == second.root and first.status != UNKNOWN:
            prefixes = [m for m in first.morphemes if m.endswith("-")]
            suffixes = [m for m in second.morphemes if m.startswith("-")]
            return [Parse(first.root, DERIVED, (*prefixes, first.root, DOUBLED, *suffixes))]
    return found
