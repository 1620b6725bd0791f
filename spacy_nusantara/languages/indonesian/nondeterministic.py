"""Mode ``nondeterministic``: ECS that goes on after a hit (Rifai & Winarko 2019)."""

import re

from ...morphology.result import UNKNOWN, Parse
from .prefix_rules import ENHANCED, PROCLITICS
from .stripping import Headword, Step, Stripper, single_words

_DISALLOWED = frozenset("be-i di-an ke-i ke-kan me-an se-i se-kan".split())
_INFIX = re.compile("(?<=^[^aeiou])(el|em|er|in)(?=[aeiou])")


def hits(word: str, headword: Headword) -> list[Parse]:
    """Every root found, in the order of finding."""

    def infixed(step: Step) -> Parse | None:
        # The text does not mention infixes, but Table 5 has selidi → sidi in place of se- + lidi.
        match = _INFIX.search(step.rest) if step.prefixes else None
        if match and (root := headword(_INFIX.sub("", step.rest))):
            parse = step.parse(root)
            at = len(step.prefixes)
            return parse._replace(
                morphemes=(*parse.morphemes[:at], f"-{match[1]}-", *parse.morphemes[at:])
            )
        return None

    def may_follow(step: Step, prefix: str) -> bool:
        return prefix not in step.prefixes and not infixed(step)

    found: dict[str, Parse] = {}
    for step in Stripper(ENHANCED + PROCLITICS, _DISALLOWED, may_follow).steps(word):
        if root := headword(step.rest):
            found.setdefault(root, step.parse(root))
        elif parse := infixed(step):
            found.setdefault(parse.root, parse)
    return list(found.values())


def stem(word: str, headword: Headword) -> list[Parse]:
    """The chosen root first: the first of two, the longest of three or more."""
    found = hits(word, single_words(headword))
    if not found:
        return [Parse.whole(word, UNKNOWN)]
    chosen = found[0] if len(found) < 3 else max(found, key=lambda parse: len(parse.root))
    return [chosen, *(parse._replace(score=0.0) for parse in found if parse is not chosen)]
