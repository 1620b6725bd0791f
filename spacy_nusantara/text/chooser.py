"""From one token and its sense to its ranked roots, in one language and any mode."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ..languages.compiled import load_lexicon
from ..languages.profile import Profile
from ..morphology.automaton import BARE
from ..morphology.generators import GENERATORS, NO_CORRECTIONS, NO_GUESSES, SAME_LETTERS
from ..morphology.grammar import NOUN, VERB
from ..morphology.lexicon import BORROWED
from ..morphology.ngram import NgramMatcher
from ..morphology.ranking import SCORE
from ..morphology.reading import Reading
from ..morphology.result import GUESSED, NONWORD, ROOT, UNKNOWN, Parse
from ..morphology.spelling import clean
from ..options.lists import WordLists
from ..options.settings import Settings
from . import senses
from .name_clitics import NameCutter
from .tokens import LONGEST_WORD, has_debris, is_marked_double, is_word, token_pattern

_GENERATORS = {
    senses.LITERAL: NO_CORRECTIONS,
    senses.CAPITAL: SAME_LETTERS,
    senses.FOREIGN: NO_GUESSES,
}
#: The word class that a sense calls for, and what a reading of that class gains.
_EXPECTED = {
    senses.TAGGED_NOUN: (NOUN, 3.0),
    senses.TAGGED_VERB: (VERB, 3.0),
    senses.LIKELY_NOUN: (NOUN, 1.0),
    senses.LIKELY_VERB: (VERB, 1.0),
}
#: A name's share of the score where the word has other readings too.
_NAME_SHARE = 0.75


class Choice(NamedTuple):
    root: str
    status: str
    #: Answers that need no reading, and come first: a name, or those of a published mode.
    parses: list[Parse]
    readings: list[Reading]

    @property
    def best(self) -> Reading | None:
        """None for a name, for what is no word or an unknown one, and in a published mode."""
        return None if self.parses or self.status == UNKNOWN else self.readings[0]


class Chooser:
    """Holds no cache and never changes, so threads and Docs can share it."""

    def __init__(self, profile: Profile, settings: Settings, lists: WordLists) -> None:
        self._profile, self._spelling = profile, profile.spelling
        lexicon = lists.apply(load_lexicon(profile.code), self._spelling)
        lexicon = lexicon if settings.attested else replace(lexicon, attested={})
        self.lexicon = lexicon if settings.informal else replace(lexicon, ambiguous={})
        self.analyser = profile.analyser(self.lexicon, settings.informal)
        self._names = NameCutter(self.analyser, profile.word_classes.articles)
        self._algorithm = None if settings.mode == "ranked" else self._published(settings)

    def choose(self, text: str, sense: str) -> Choice:
        if len(text) > LONGEST_WORD:
            return _whole(text, UNKNOWN)
        word = self._spelling.normalise(text)
        if sense == senses.AFFIX:
            return _whole(word, ROOT)
        is_plain = text.isascii() and text.isalpha()
        if not is_plain and has_debris(text):
            return _whole(self._around_debris(text), NONWORD)
        is_plain = is_plain or bool(is_word(word))
        is_marked = not is_plain and not self._algorithm and is_marked_double(word)
        if sense == senses.SYMBOL or not (is_plain or is_marked):
            return _whole(text, NONWORD)
        if self._algorithm:
            return _given(self._algorithm(word))
        if sense == senses.NAME:
            return _given([self._names.without_clitic(clean(text), word)])
        readings = self._rank(word, sense)
        best = readings[0]
        if is_marked and best.entry is None:  # *buku2* is a word, and *mp2* is not.
            return _whole(text, NONWORD)
        if name := self._names.name_inside(word if text[0].isupper() else clean(text), word, best):
            return Choice(name.root, name.status, [name], readings)
        return Choice(self.analyser.root(best), best.status, [], readings)

    def parses(self, text: str, sense: str) -> list[Parse]:
        """One for each root, best first."""
        _, status, parses, readings = self.choose(text, sense)
        if sense == senses.NAME and status != NONWORD:
            readings = self.choose(text, senses.LITERAL).readings
        if not readings:
            return parses
        others = self.analyser.parses(readings)
        return _behind(parses[0], others, self._spelling.normalise(text)) if parses else others

    def turns_on_word_class(self, readings: list[Reading]) -> bool:
        """Whether the previous word could make another root the best."""
        best = readings[0]
        return any(
            self._gain(reading, best, sense) + reading.score > best.score
            for reading in readings
            if reading.key != best.key and reading.entry and not reading.respelled
            for sense in (senses.LIKELY_NOUN, senses.LIKELY_VERB)
        )

    def _rank(self, word: str, sense: str) -> list[Reading]:
        if sense == senses.SLANG:
            return self.analyser.standing_for(self.lexicon.ambiguous[word])
        readings = self.analyser.rank(word, _GENERATORS.get(sense, GENERATORS))
        if sense in _EXPECTED:
            gains = [self._gain(reading, readings[0], sense) for reading in readings]
            for reading, gain in zip(readings, gains, strict=True):
                reading.score += gain
            readings.sort(key=SCORE, reverse=True)
        return readings

    def _gain(self, reading: Reading, best: Reading, sense: str) -> float:
        """What a reading gains by being of the word class that its context calls for."""
        word_class, gain = _EXPECTED[sense]
        if reading.pattern.shape.makes != word_class or not (reading.entry and best.entry):
            return 0
        if best.pattern is not BARE:
            return gain
        # A root gives way only to a verb that is listed too, as *beruang* is under *uang*. A
        # neighbour is too weak a sign to overturn a word as common as *mereka*.
        is_likely = sense == senses.TAGGED_VERB or reading.entry.frequency > best.entry.frequency
        is_listed = word_class == VERB and self.analyser.ranker.is_listed(reading)
        return (best.score - reading.score + gain) * (is_listed and is_likely)

    def _around_debris(self, text: str) -> str:
        """Another tokenizer has left words glued to an escape or to a garbled emoji."""
        parts = token_pattern(self._profile.word_classes).split(text)
        parts[1::2] = [
            t if has_debris(t) else self.choose(t, senses.USUAL).root for t in parts[1::2]
        ]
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


def _given(parses: list[Parse]) -> Choice:
    return Choice(parses[0].root, parses[0].status, parses, [])


def _whole(text: str, status: str) -> Choice:
    return _given([Parse.whole(text, status)])


def _behind(name: Parse, parses: list[Parse], word: str) -> list[Parse]:
    """A name, and after it the roots that the word would have if it were none."""
    others = [p for p in parses if p.root not in (name.root.lower(), word) and p.status != GUESSED]
    total = sum(parse.score for parse in others) or 1
    rest = [p._replace(score=p.score / total * (1 - _NAME_SHARE)) for p in others]
    return [name._replace(score=_NAME_SHARE if rest else 1.0), *rest]
