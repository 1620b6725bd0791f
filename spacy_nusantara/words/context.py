"""Choosing each token's lemma among its neighbours, fast.

Every spelling is judged once and cached as a `Choice`. A choice has a one-letter kind, so a text
becomes a short string, in which the few tokens that context can change are found at C speed.
"""

import re
from collections.abc import Iterable, Sequence

from ..morphology.grammar import NOUN, VERB
from ..morphology.result import Candidate
from ..morphology.spelling import HYPHENS
from .judge import Judge
from .situations import (
    AFFIX,
    AFTER_NOUN_CUE,
    AFTER_VERB_CUE,
    ALONE,
    MID_SENTENCE,
    NOT_PROPN,
    PROPN,
    SHOUTED,
    UNIT,
)
from .tokens import LONGEST_WORD

#: Spellings kept in each cache. A full cache is emptied, which common words soon make good.
CACHE_SIZE = 50_000

# The kinds of token.
LOWER, AMBIGUOUS, MINOR, CAPITAL, UPPER = "l", "a", "m", "C", "U"
STOP, OPENER, HYPHEN, OTHER = ".", '"', "-", "x"

_CAPITALS = re.compile("[CU]").finditer
_AMBIGUOUS = re.compile("(?<=.)a").finditer
_ENDS_SENTENCE = re.compile(r"[.!?…]+|\s*\n\s*").fullmatch
_SHORTEST_HEADLINE = 3


class Choice:
    """The lemma of one spelling in one situation."""

    __slots__ = ("candidates", "kind", "lemma", "others", "record", "situation", "text")

    def __init__(self, text: str, situation: str, lemma: str, kind: str) -> None:
        self.text = text
        self.situation = situation
        self.lemma = lemma
        self.kind = kind
        #: The same spelling in other situations.
        self.others: dict[str, Choice] | None = None
        #: Filled when first needed: by `Context.candidates`, and by the spaCy component.
        self.candidates: tuple[Candidate, ...] | None = None
        self.record: str | None = None


class Context:
    def __init__(self, judge: Judge) -> None:
        self.judge = judge
        self._cache: dict[str, Choice] = {}
        words = judge.profile.words
        self._minor = words("MINOR_WORDS")
        self._units = words("UNITS")
        self._cues = dict.fromkeys(words("BEFORE_NOUN"), AFTER_NOUN_CUE)
        self._cues |= dict.fromkeys(words("BEFORE_VERB"), AFTER_VERB_CUE)

    def choose(
        self, words: Sequence[str], tags: Sequence[str | None] | None = None
    ) -> list[Choice]:
        cached = self._cache.get
        choices = [cached(word) or self.alone(word) for word in words]
        self.adjust(choices, "".join([choice.kind for choice in choices]), tags)
        return choices

    def alone(self, text: str, in_full: bool = False) -> Choice:
        """The choice out of context. `in_full` saves a second analysis if candidates are wanted."""
        choice = self._cache.get(text)
        if choice is None:
            if in_full:
                found = self.judge.candidates(text)
                choice = Choice(text, ALONE, found[0].root, self._kind(text, len(found) > 1))
                choice.candidates = found
            else:
                lemma, doubt = self.judge.lemma_and_doubt(text)
                choice = Choice(text, ALONE, lemma, self._kind(text, doubt))
            if len(text) <= LONGEST_WORD:
                if len(self._cache) >= CACHE_SIZE:
                    self._cache.clear()
                self._cache[text] = choice
        return choice

    def situated(self, choice: Choice, situation: str) -> Choice:
        """The choice for the same spelling in another situation."""
        if situation == ALONE:
            return choice
        if choice.others is None:
            choice.others = {}
        other = choice.others.get(situation)
        if other is None:
            lemma = self.judge.lemma(choice.text, situation)
            other = choice.others[situation] = Choice(choice.text, situation, lemma, choice.kind)
        return other

    def affix(self, text: str) -> Choice:
        """The choice for an affix that a tokenizer has cut off its word."""
        return self.situated(self.alone(text), AFFIX)

    def candidates(self, choice: Choice) -> tuple[Candidate, ...]:
        if choice.candidates is None:
            choice.candidates = self.judge.candidates(choice.text, choice.situation)
        return choice.candidates

    def adjust(
        self, choices: list[Choice], kinds: str, tags: Sequence[str | None] | None = None
    ) -> None:
        """Replace, in place, the out-of-context choices that the context bears on."""
        alone = choices.copy() if tags else choices
        if AMBIGUOUS in kinds:
            for match in _AMBIGUOUS(kinds):
                i = match.start()
                before = choices[i - 1].text
                if before[-1:].isdigit() and choices[i].text in self._units:
                    choices[i] = alone[i] = self.situated(choices[i], UNIT)
                elif cue := self._cues.get(before.lower()):
                    choices[i] = self.situated(choices[i], cue)
        start = 0
        for sentence in kinds.split(STOP):
            if CAPITAL in sentence or UPPER in sentence:
                situation, places = _capitals(sentence)
                for i in places:
                    choices[start + i] = self.situated(choices[start + i], situation)
            start += len(sentence) + 1
        for i, tag in enumerate(tags or ()):
            if tag in (None, "", "X") or alone[i].situation == UNIT:
                continue
            if tag == PROPN or kinds[i] in (AMBIGUOUS, CAPITAL, UPPER):
                choices[i] = self.situated(alone[i], tag if tag in _TAGS else NOT_PROPN)

    def _kind(self, text: str, doubt: bool) -> str:
        first = text[:1]
        if first.islower():
            if text in self._minor:
                return MINOR
            return AMBIGUOUS if doubt or text in self._units else LOWER
        if first.isupper():
            return UPPER if text.isupper() and len(text) > 1 else CAPITAL
        if _ENDS_SENTENCE(text):
            return STOP
        if len(text) == 1:
            return HYPHEN if text in HYPHENS else OPENER if text in '"“‘«:' else OTHER
        return OTHER


_TAGS = (PROPN, NOUN, VERB)


def _capitals(sentence: str) -> tuple[str, Iterable[int]]:
    """The situation of a sentence's capitalised words, and the places of those it applies to."""
    places = [match.start() for match in _CAPITALS(sentence)]
    if LOWER not in sentence and AMBIGUOUS not in sentence:
        if sentence.count(UPPER) > max(1, sentence.count(CAPITAL)):
            return SHOUTED, places
        if len(places) >= _SHORTEST_HEADLINE or MINOR not in sentence:
            return ALONE, ()
    # A capital is explained on the first word, and straight after a quotation mark or colon.
    first = len(sentence) - len(sentence.lstrip(OTHER + OPENER + HYPHEN))
    return MID_SENTENCE, [i for i in places if i > first and sentence[i - 1] != OPENER]
