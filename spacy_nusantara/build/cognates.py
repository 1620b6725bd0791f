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
#: A predicted spelling of three letters matches by chance, unless its root is this frequent.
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
    # Where two roots give one spelling, the commoner comes last and stays.
    for root, entry in sorted(indonesian.roots.items(), key=lambda item: item[1].frequency):
        if (entry.frequency >= _SHARED or entry.family) and root not in not_roots:
            cognate = entry._replace(takes=renamed(entry.takes), origin=BORROWED)
            keys = map(profile.spelling.key, spellings(root))
            shortest = _SHORT if entry.frequency >= _COMMON else _SHORT + 1
            cognates |= {key: cognate for key in keys if len(key) >= shortest}
    roots = cognates | {key: _merged(entry, cognates.get(key)) for key, entry in own.roots.items()}
    lexicon = with_loans(profile, replace(own, roots=roots))
    return lexicon.with_letter_model(lexicon.roots)


def _merged(own: Entry, cognate: Entry | None) -> Entry:
    return own._replace(takes=cognate.takes) if cognate else own
