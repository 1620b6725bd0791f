"""The lexicon of a language so close to Indonesian that most of its roots are cognates."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache

from ..languages.compiled import load_lexicon
from ..languages.profile import Profile
from ..morphology.lexicon import BORROWED, Entry, Lexicon
from .regional import own_lexicon, with_loans

#: An Indonesian root this frequent, or one that takes affixes, is likely to have a cognate.
_SHARED = 3.0
#: Three letters match by chance, unless its root is this frequent and takes affixes.
_SHORT, _COMMON = 3, 4.0


def with_cognates(
    profile: Profile, spellings: Callable[[str], Iterable[str]], affixes: Mapping[str, str]
) -> Lexicon:
    """Its own lists, and the `spellings` that each Indonesian root may have in it.

    Unlike a loan, a cognate takes the affixes that it takes in Indonesian. `affixes` gives their
    names here, where those differ.
    """

    @cache
    def renamed(takes: frozenset[str]) -> frozenset[str]:
        return frozenset(" ".join(affixes.get(name, name) for name in t.split()) for t in takes)

    own, indonesian = own_lexicon(profile), load_lexicon("id")
    not_roots = indonesian.spellings.keys() | indonesian.informal.keys()
    cognates: dict[str, Entry] = {}
    for root, entry in indonesian.roots.items():
        if (entry.frequency >= _SHARED or entry.family) and root not in not_roots:
            cognate = entry._replace(takes=renamed(entry.takes), origin=BORROWED)
            # A changed spelling is a prediction, and so weaker evidence.
            predicted = cognate._replace(frequency=max(entry.frequency - 1, 0))
            shortest = _SHORT if entry.frequency >= _COMMON and entry.family else _SHORT + 1
            for spelling in spellings(root):
                key = profile.spelling.key(spelling)
                found = cognate if spelling == root else predicted
                if len(key) >= shortest:
                    cognates[key] = _pooled(cognates[key], found) if key in cognates else found
    roots = cognates | {
        key: entry._replace(takes=cognates.get(key, entry).takes)
        for key, entry in own.roots.items()
    }
    lexicon = with_loans(profile, replace(own, roots=roots))
    return lexicon.with_letter_model(lexicon.roots)


def _pooled(one: Entry, other: Entry) -> Entry:
    """Two roots may give one spelling: *saksi* is also what *seksi* becomes."""
    return one._replace(
        frequency=max(one.frequency, other.frequency),
        family=max(one.family, other.family),
        takes=one.takes | other.takes,
        in_use=max(one.in_use, other.in_use),
    )
