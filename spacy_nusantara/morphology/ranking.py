"""Weighing a word's readings: a log-linear model with named weights."""

import re
from collections.abc import Mapping
from math import exp, log1p
from operator import attrgetter, mul

from .automaton import BARE
from .lexicon import BORROWED, EVERYDAY, NATIVE, UNCHECKED, USER, Lexicon
from .reading import Reading

#: The evidence, with the weights that a language has until it is fitted.
DEFAULT_WEIGHTS = {
    "attested": 2.0,  # a source lists this form under this root
    "takes": 2.0,  # the root is known to take these affixes
    "frequency": 0.5,  # of the root, on the Zipf scale
    "in_use": 0.2,  # the same for its derived words alone
    "family": 0.5,  # log of the number of words derived from the root
    "pattern": 0.5,  # log-likelihood of the affix pattern
    "rarity": -1.5,  # as the grammar marks its rules
    "affixes": -1.0,  # how many, clitics included
    "whole": 2.0,  # the word is a headword as it stands
    "bare": 1.0,  # it is one, clitics aside
    "one_syllable": -2.0,  # short roots match by chance, unless attested or taking these affixes
    "long_match": 1.0,  # long ones do not: the syllables beyond two
    "borrowed": -2.5,  # the root is a loan, a cognate, or from a user's dictionary
    "unlisted": -2.0,  # the lexicon lacks the root; the rest concern only such roots
    "guessed": -2.0,  # affixes were taken off it
    "confix": 2.5,  # from both ends
    "long_guess": -1.0,  # its syllables beyond two, since most roots have two
    "wordlike": 0.4,  # log-probability of its letters
    "foreign": 3.0,  # it is a known foreign word or name
}

# Rules, not fitted: how far a deciding headword leads, and a fossil trails.
_LEAD = 1.5
_FOSSIL = -4.0
# The letter model knows nothing of foreign spelling, so such a root counts as an average one.
_FOREIGN_LETTER = -2.0
_SCORE = attrgetter("score")


class Ranker:
    def __init__(
        self, lexicon: Lexicon, weights: Mapping[str, float], vowels: str, trust_headwords: bool
    ) -> None:
        self._lexicon = lexicon
        self._trust_headwords = trust_headwords
        self._weights = [weights.get(name, default) for name, default in DEFAULT_WEIGHTS.items()]
        self._syllables = re.compile(f"[{vowels}](?:[iu]$)?").findall

    def attested(self, reading: Reading) -> bool:
        word, listed = reading.word, self._lexicon.attested.get
        host = word[: len(word) - reading.suffix.clitic_letters]
        return listed(word) == reading.key or listed(host) == reading.key

    def licensed(self, reading: Reading) -> bool:
        """Whether the lexicon vouches for these affixes on this root."""
        entry = reading.entry
        if entry is None:
            return False
        return (
            reading.pattern is BARE
            or reading.pattern.name in entry.takes
            or entry.origin == USER
            or self.attested(reading)
        )

    def evidence(self, reading: Reading) -> tuple[float, ...]:
        """The values that `DEFAULT_WEIGHTS` names, in its order."""
        lexicon, entry, stem = self._lexicon, reading.entry, reading.stem
        prefix, suffix, pattern = reading.prefix, reading.suffix, reading.pattern
        affixes = len(prefix.morphemes) + len(suffix.morphemes)
        rarity = reading.rarity + prefix.rarity + suffix.rarity + pattern.shape.rarity
        likelihood = lexicon.patterns.get(pattern.name, 0)
        syllables = len(self._syllables(stem))
        short, long = syllables < 2, syllables - 2 if syllables > 2 else 0
        if entry is None:
            foreign = stem in lexicon.foreign or stem in lexicon.names
            wordlike = _FOREIGN_LETTER * len(stem) if foreign else lexicon.wordlike(reading.key)
            unlisted = (1, affixes > 0, bool(prefix.key and suffix.key), long, wordlike, foreign)
            return (0, 0, 0, 0, 0, likelihood, rarity, affixes, 0, 0, short, 0, 0, *unlisted)
        attested, takes = self.attested(reading), pattern.name in entry.takes
        return (
            attested,
            takes,
            entry.frequency,
            entry.in_use if pattern is not BARE else entry.frequency,
            log1p(entry.family),
            likelihood,
            rarity,
            affixes,
            not affixes and not reading.doubled,
            pattern is BARE,
            short and not attested and not takes,
            long,
            entry.origin in (BORROWED, UNCHECKED),
            *(0, 0, 0, 0, 0, 0),
        )

    def decides(self, reading: Reading) -> bool:
        """Whether this reading wins outright: a user's root, or a headword that we are sure of."""
        entry = reading.entry
        if entry is None or reading.pattern is not BARE or reading.respelled:
            return False
        if entry.origin == USER:
            return True
        sure = self._trust_headwords or (entry.origin == NATIVE and entry.frequency >= EVERYDAY)
        return sure and reading.whole

    def sort(self, readings: list[Reading]) -> None:
        """Score `readings` and put the best first."""
        weights, evidence = self._weights, self.evidence
        deciding = None
        for reading in readings:
            reading.score = sum(map(mul, weights, evidence(reading)))
            if reading.pattern is BARE:
                if self.decides(reading) and (deciding is None or reading.whole):
                    deciding = reading
            elif reading.pattern.shape.fossil:
                reading.score += _FOSSIL
        readings.sort(key=_SCORE, reverse=True)
        first = readings[0]
        if deciding is None and first.pattern.shape.fossil:
            deciding = next(reading for reading in readings if not reading.pattern.shape.fossil)
        if deciding is not None and deciding is not first:
            deciding.score = first.score + _LEAD
            readings.sort(key=_SCORE, reverse=True)


def shares(scores: list[float]) -> list[float]:
    """Scores as parts of a whole (softmax)."""
    top = max(scores)
    weights = [exp(score - top) for score in scores]
    total = sum(weights)
    return [weight / total for weight in weights]
