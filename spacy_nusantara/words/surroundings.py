"""Finding each token's situation from its neighbours, fast.

Every spelling has a one-letter kind and a usual situation. A text is then a short string of
kinds, in which one regular expression finds the few tokens that are in another situation.
"""

import re
from collections.abc import Callable, Sequence

from ..languages.profile import Profile
from ..morphology.grammar import NOUN, VERB
from ..morphology.spelling import HYPHENS
from .situations import (
    AFTER_NOUN_CUE,
    AFTER_VERB_CUE,
    ALONE,
    MID_SENTENCE,
    NOT_PROPN,
    PROPN,
    SHOUTED,
    UNIT,
)

# The kinds. A cue is a word that bears on an ambiguous word after it.
LOWER, AMBIGUOUS, MAYBE_UNIT, LOWER_CUE = "l", "a", "u", "q"
MINOR, MINOR_CUE = "m", "n"
CAPITAL, CAPITAL_CUE, UPPER, ABBREVIATION = "C", "Q", "U", "A"
STOP, OPENER, HYPHEN, NUMBER, OTHER = ".", '"', "-", "9", "x"
CAPITALS = CAPITAL + CAPITAL_CUE + UPPER + ABBREVIATION
WORDS = LOWER + AMBIGUOUS + MAYBE_UNIT + LOWER_CUE + MINOR + MINOR_CUE + CAPITALS

# A match takes one letter and looks at those after it; starting on a set lets it skip the rest.
_DEPARTURES = re.compile(
    r"""(?x) [."qnQ9] (?:
        (?<=\.) (?= [x9"-]* (?P<first> [CQU] ) [^.lauq]* [lauq] )
      | (?<=\.) (?= (?P<capitals_only> [^.lauqCQU]* [CQU] [^.lauq]* ) (?:\.|$) )
      | (?<=")  (?= (?P<quoted> [CQU] ) )
      | (?<=[qnQ]) (?= (?P<cued> a ) )
      | (?<=9)  (?= (?P<unit> u ) )
    )"""
).finditer
_ENDS_SENTENCE = re.compile(r"[.!?…]+|\s*\n\s*").fullmatch
_SHORTEST_HEADLINE = 3
#: A full stop after one of these, or after an initial, does not end the sentence.
_ABBREVIATIONS = frozenset("Dr Drs Dra Ir Prof Hj KH Ny Tn Bpk Sdr Jl Jln Kab Kec PT CV St".split())


def usual_situation(text: str) -> str:
    return MID_SENTENCE if text[:1].isupper() else ALONE


class Surroundings:
    def __init__(self, profile: Profile) -> None:
        self._minor = profile.words("MINOR_WORDS")
        self._units = profile.words("UNITS")
        self._cues = dict.fromkeys(profile.words("BEFORE_NOUN"), AFTER_NOUN_CUE)
        self._cues |= dict.fromkeys(profile.words("BEFORE_VERB"), AFTER_VERB_CUE)

    def kind(self, text: str, doubt: bool) -> str:
        """`doubt` is whether the word has more than one root to offer."""
        first = text[:1]
        if first.islower():
            if text in self._cues:
                return MINOR_CUE if text in self._minor else LOWER_CUE
            if text in self._minor:
                return MINOR
            return MAYBE_UNIT if text in self._units else AMBIGUOUS if doubt else LOWER
        if first.isupper():
            if len(text) == 1 or text in _ABBREVIATIONS:
                return ABBREVIATION
            if text.isupper() and len(text) > 1:
                return UPPER
            return CAPITAL_CUE if text.lower() in self._cues else CAPITAL
        if _ENDS_SENTENCE(text):
            return STOP
        if text[-1:].isdigit():
            return NUMBER
        if len(text) == 1:
            return HYPHEN if text in HYPHENS else OPENER if text in '"“‘«:' else OTHER
        return OTHER

    def departures(
        self, kinds: str, text_at: Callable[[int], str], tags: Sequence[str | None] | None = None
    ) -> dict[int, str]:
        """The situations that are not their tokens' usual ones, by the token's place."""
        if ABBREVIATION in kinds:
            kinds = kinds.replace(ABBREVIATION + STOP, CAPITAL + OTHER).replace(
                ABBREVIATION, CAPITAL
            )
        found: dict[int, str] = {}
        for match in _DEPARTURES(STOP + kinds):
            group = match.lastgroup or ""
            i = match.start(group) - 1
            if group == "first":
                found[i] = ALONE
            elif group == "cued":
                found[i] = self._cues[text_at(i - 1).lower()]
            elif group == "quoted":
                found.setdefault(i, ALONE)
            elif group == "unit":
                found[i] = UNIT
            else:
                found |= _without_lower_case(match[group], i)
        if tags:
            for i, tag in enumerate(tags):
                open_to_tag = tag == PROPN or kinds[i] in AMBIGUOUS + CAPITALS
                if open_to_tag and tag not in (None, "", "X") and found.get(i) != UNIT:
                    found[i] = tag if tag in (PROPN, NOUN, VERB) else NOT_PROPN
        return found


def _without_lower_case(sentence: str, start: int) -> dict[int, str]:
    """Shouting, a headline, or something too short to be either, such as *Di Kuningan*."""
    places = [i for i, kind in enumerate(sentence, start) if kind in CAPITALS]
    upper = sentence.count(UPPER)
    if upper > max(1, len(places) - upper):
        return dict.fromkeys(places, SHOUTED)
    if len(places) >= _SHORTEST_HEADLINE or not {MINOR, MINOR_CUE} & set(sentence):
        return dict.fromkeys(places, ALONE)
    first = next(i for i, kind in enumerate(sentence, start) if kind in WORDS)
    return {first: ALONE} if first in places else {}
