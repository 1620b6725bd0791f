"""From one token and its situation to its ranked roots, in one language and any mode."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ..languages.compiled import load_lexicon
from ..languages.profile import Profile
from ..morphology.automaton import BARE
from ..morphology.grammar import NOUN, VERB
from ..morphology.lexicon import BORROWED
from ..morphology.ngram import NgramMatcher
from ..morphology.reading import Reading
from ..morphology.repair import is_stretched
from ..morphology.result import GUESSED, NONWORD, ROOT, UNKNOWN, Parse
from ..morphology.units.informal import standard_readings
from ..options.lists import WordLists
from ..options.settings import Settings
from .names import Names
from .situation import (
    AFFIX,
    ALONE,
    EDITED,
    FORMAL,
    IN_NAME,
    INFORMAL,
    LIKELY_NOUN,
    LIKELY_VERB,
    MARKUP,
    SHOUTED,
    STANDS_OUT,
    TAGGED_NOUN,
    TAGGED_VERB,
    UNIT,
    Situation,
)
from .tokens import LONGEST_WORD, has_debris, is_marked_double, is_word, token_pattern

#: The word class that a situation calls for, and what a reading of that class gains.
_EXPECTED = {
    TAGGED_NOUN: (NOUN, 3.0),
    TAGGED_VERB: (VERB, 3.0),
    LIKELY_NOUN: (NOUN, 1.0),
    LIKELY_VERB: (VERB, 1.0),
}
#: A name's share of the score where the word has other readings too.
_NAME_SHARE = 0.75


class Choice(NamedTuple):
    root: str
    status: str
    #: The normalised token.
    word: str
    #: Answers that need no reading, and come first: a name, or those of a published mode.
    parses: list[Parse]
    readings: list[Reading]
    #: The cue that told a name from a word.
    cue: str = ""


class Chooser:
    """Holds no cache and never changes, so threads and Docs can share it."""

    def __init__(self, profile: Profile, settings: Settings, lists: WordLists) -> None:
        self._profile = profile
        self._spelling = profile.spelling
        lexicon = lists.apply(load_lexicon(profile.code), self._spelling)
        self.lexicon = lexicon if settings.attested else replace(lexicon, attested={})
        self.analyser = profile.analyser(self.lexicon, settings.informal)
        self.names = Names(self.analyser, profile)
        #: Slang that is also something else: *km*, *kaya*.
        self.ambiguous = self.lexicon.ambiguous if settings.informal else {}
        self._algorithm = None if settings.mode == "ranked" else self._published(settings)

    def choose(self, text: str, situation: Situation) -> Choice:
        if len(text) > LONGEST_WORD:
            return _whole(text, UNKNOWN)
        word = self._spelling.normalise(text)
        if situation.word_class == AFFIX:
            return _whole(word, ROOT)
        plain = text.isascii() and text.isalpha()
        if not plain and has_debris(text):
            return _whole(self._around_debris(text), NONWORD)
        plain = plain or bool(is_word(word))
        marked = not plain and not self._algorithm and is_marked_double(word)
        if situation.word_class in (UNIT, MARKUP) or not (plain or marked):
            return _whole(text, NONWORD)
        if self._algorithm:
            parses = self._algorithm(word)
            return Choice(parses[0].root, parses[0].status, word, parses, [])
        readings = self._rank(text, word, situation)
        if marked and readings[0].entry is None:  # *buku2* is a word, and *mp2* is not.
            return _whole(text, NONWORD)
        if situation.word_class in _EXPECTED and len(readings) > 1:
            self._prefer(readings, situation.word_class)
        best = readings[0]
        name, cue = self.names.judge(text, word, best, situation)
        if name:
            return Choice(name.root, name.status, word, [name], readings, cue)
        return Choice(self.analyser.root(best), best.status, word, [], readings, cue)

    def parses(self, choice: Choice) -> list[Parse]:
        """One for each root, best first."""
        if not choice.readings:
            return choice.parses
        others = self.analyser.parses(choice.readings)
        return _behind(choice.parses[0], others, choice.word) if choice.parses else others

    def turns_on_word_class(self, readings: list[Reading]) -> bool:
        """Whether the previous word could make another root the best."""
        best, gain = readings[0], _EXPECTED[LIKELY_NOUN][1]
        others = (reading for reading in readings if reading.key != best.key)
        if best.pattern is BARE:
            return any(self._is_hidden_verb(other, best, tagged=False) for other in others)
        return any(other.score + gain >= best.score for other in others)

    def _rank(self, text: str, word: str, situation: Situation) -> list[Reading]:
        capital, register, word_class, guest = situation
        if guest:
            return [Reading.unknown(word)]
        if word in self.ambiguous and self._is_slang(text, word, situation):
            return self.analyser.ranker.rank(standard_readings(self.ambiguous[word], self.analyser))
        # Such a word is a name unless the lexicon knows it, so guessing would be work lost.
        likely_name = capital in (STANDS_OUT, IN_NAME) and register != INFORMAL and not word_class
        guess = not likely_name or self._profile.small_lexicon or bool(is_stretched(word))
        # Only a word that was mended, and should not have been, is read in a formal register.
        return self.analyser.rank(word, guess and register not in (FORMAL, EDITED))

    def _is_slang(self, text: str, word: str, situation: Situation) -> bool:
        """*km* is slang unless something speaks against it. *kaya* is a word unless among slang."""
        lexicon = self.lexicon
        if lexicon.is_users(word) or (text.isupper() and situation.capital != SHOUTED):
            return False
        is_also_word = word in lexicon.roots or (word in lexicon.foreign and len(word) > 2)
        is_plain = situation == ALONE and text == word
        return situation.register == INFORMAL or (is_plain and not is_also_word)

    def _around_debris(self, text: str) -> str:
        """Another tokenizer has left words glued to an escape or to a garbled emoji."""
        parts = token_pattern(self._profile.word_classes).split(text)
        parts[1::2] = [t if has_debris(t) else self.choose(t, ALONE).root for t in parts[1::2]]
        return "".join(parts)

    def _published(self, settings: Settings) -> Callable[[str], list[Parse]]:
        if settings.mode == "ngram":
            roots = self.lexicon.headwords()
            return NgramMatcher(roots, settings.gram_sizes, settings.threshold, settings.padding)
        algorithm = self._profile.algorithm(settings.mode)
        return lambda word: algorithm(word, self._headword)

    def _headword(self, stem: str) -> str | None:
        entry = self.lexicon.roots.get(stem)
        if entry is None or entry.origin == BORROWED:
            return None
        return self.lexicon.spellings.get(stem, stem)

    def _prefer(self, readings: list[Reading], expected: str) -> None:
        word_class, gain = _EXPECTED[expected]
        best, tagged = readings[0], expected == TAGGED_VERB
        for reading in readings:
            if best.pattern is not BARE:
                reading.score += gain * (reading.pattern.shape.makes == word_class)
            elif word_class == VERB and self._is_hidden_verb(reading, best, tagged):
                reading.score = best.score + gain
        readings.sort(key=lambda reading: reading.score, reverse=True)

    def _is_hidden_verb(self, reading: Reading, headword: Reading, tagged: bool) -> bool:
        """Whether a headword is listed as a verb of this root too, as *beruang* is of *uang*."""
        if reading.pattern.shape.makes != VERB or not self.analyser.ranker.attested(reading):
            return False
        # A neighbour is too weak a sign to overturn a word as common as *mereka*.
        return tagged or bool(
            reading.entry and headword.entry and reading.entry.frequency > headword.entry.frequency
        )


def _whole(text: str, status: str) -> Choice:
    return Choice(text, status, text, [Parse(text, status, (text,))], [])


def _behind(name: Parse, parses: list[Parse], word: str) -> list[Parse]:
    """A name, and after it the roots that the word would have if it were none."""
    others = [p for p in parses if p.root not in (name.root.lower(), word) and p.status != GUESSED]
    total = sum(parse.score for parse in others) or 1
    rest = [p._replace(score=p.score / total * (1 - _NAME_SHARE)) for p in others]
    return [name._replace(score=_NAME_SHARE if rest else 1.0), *rest]
