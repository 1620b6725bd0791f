"""Mode ``negara_sanjaya``: the procedure of Negara & Sanjaya, in their order.

1. Try each "ambiguous" suffix (Tables 1–3) against the lexicon.
2. Take a suffix off unchecked (Tables 4–6).
3. Try each prefix (Tables 7–16), then each infix (17), then each confix (18).

The first root found is the answer. docs/methods.md lists where we depart from the paper.
"""

import re
from collections.abc import Callable, Iterator

from ...morphology.result import DERIVED, ROOT, UNKNOWN, Parse

AMBIGUOUS_SUFFIXES = ("e", "ne", "nne", "a", "na", "ina", "n", "in", "nin", "nan")
#: Tables 2 and 3 allow these only after a vowel. Tables 4–6 have no such condition.
AFTER_VOWEL = ("na", "n", "nin")
#: One suffix of each group may come off, in this order.
REMOVED_SUFFIXES = (
    ("ing", "ning", "n", "in", "nin", "ina"),
    ("e", "ne", "nne"),
    ("ang", "nang", "yang", "na", "nan", "a"),
)
#: The prefix's name, the pattern that it matches, and the letters that may be put back.
PREFIXES = (
    ("N-", "ng", ("",)),
    ("N-", "ng(?=[aeiou])", ("k", "g")),
    ("N-", "nga", ("",)),
    ("N-", "ny(?=[aeiouyrl])", ("c",)),
    # Table 8 has no s, but the paper's test sentences need it: nyilem, from silem.
    ("N-", "ny(?=[aeiou])", ("j", "g", "s")),
    ("N-", "n(?=[aeiou])", ("t", "d")),
    ("N-", "m(?=[aeiou])", ("b",)),
    ("ma-", "mam", ("", "p", "b")),
    ("ma-", "m(?=[aeiou])", ("", "p")),
    ("ma-", "ma(?![aeiou])", ("",)),
    ("ka-", "ka", ("",)),
    ("ka-", "k(?=[aeiou])", ("",)),
    ("ka-", "ko", ("u",)),
    ("sa-", "sa", ("",)),
    ("pa-", "pa[tk]", ("",)),
    ("pi-", "pik", ("",)),
    ("pi-", "pi(?=[aeiou])", ("b",)),
    # Table 13 has no plain pi-, but its title and the text name it.
    ("pi-", "pi", ("",)),
    ("pati-", "pati", ("",)),
    ("pari-", "pari", ("",)),
    ("pa-", "pa", ("",)),
    ("a-", "a", ("",)),
    ("pra-", "pra", ("",)),
    ("kuma-", "kuma", ("",)),
)
INFIXES = ("in", "um", "el", "er")
CONFIXES = ("pa", "ma", "ka", "bra")

#: A possible root, with the morphemes before and after it.
Step = tuple[str, tuple[str, ...], tuple[str, ...]]


def stem(word: str, headword: Callable[[str], str | None]) -> list[Parse]:
    for rest, before, after in _steps(word):
        if root := headword(rest):
            return [Parse(root, ROOT if rest == word else DERIVED, (*before, root, *after))]
    return [Parse.whole(word, UNKNOWN)]


def _steps(word: str) -> Iterator[Step]:
    yield word, (), ()
    for suffix in AMBIGUOUS_SUFFIXES:
        rest = word.removesuffix(suffix)
        if rest != word and (suffix not in AFTER_VOWEL or rest.endswith(tuple("aeiou"))):
            yield rest, (), (f"-{suffix}",)
    stems = _without_suffixes(word)
    yield from stems
    # The word as it came is tried last, since what looked like a suffix may be part of the root.
    stems.append((word, (), ()))
    for rest, _, after in stems:
        for name, pattern, restored in PREFIXES:
            if match := re.match(pattern, rest):
                yield from ((letter + rest[match.end() :], (name,), after) for letter in restored)
    for rest, _, after in stems:
        if rest[1:3] in INFIXES:
            yield rest[0] + rest[3:], (f"-{rest[1:3]}-",), after
    for prefix in CONFIXES:
        if word.startswith(prefix) and word.endswith("an"):
            yield word[len(prefix) : -2], (f"{prefix}-",), ("-an",)


def _without_suffixes(word: str) -> list[Step]:
    stems: list[Step] = [(word, (), ())]
    for group in REMOVED_SUFFIXES:
        stems += [
            (rest.removesuffix(suffix), (), (f"-{suffix}", *after))
            for rest, _, after in stems
            for suffix in group
            if rest.endswith(suffix)
        ]
    return stems[1:]
