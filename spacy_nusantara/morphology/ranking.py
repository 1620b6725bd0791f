"""Ranking the analyses of a standard spelling: a log-linear model with named weights."""

from dataclasses import dataclass
from math import exp, log1p
from operator import attrgetter

from .automaton import BARE
from .grammar import Grammar
from .lexicon import BORROWED, EVERYDAY, NATIVE, UNCHECKED, USER, Lexicon
from .reading import Reading, without_clitics


@dataclass(frozen=True, slots=True)
class Weights:
    """The evidence, with the weights that a language has until it is fitted."""

    attested: float = 2.0  # a source lists this form under this root
    takes: float = 2.0  # the root is known to take these affixes
    frequency: float = 0.5  # of the root, on the Zipf scale
    in_use: float = 0.2  # the same for its derived words alone
    family: float = 0.5  # log of the number of words derived from the root
    pattern: float = 0.5  # log-likelihood of the affix pattern
    rarity: float = -1.5  # as the grammar marks its rules
    affixes: float = -1.0  # how many, clitics included
    whole: float = 2.0  # the word is a headword as it stands
    bare: float = 1.0  # it is one, clitics aside
    one_syllable: float = -2.0  # short roots match by chance, unless the affixes are attested
    long_match: float = 1.0  # long ones do not: the syllables beyond two
    borrowed: float = -2.5  # the root is a loan, a cognate, or from a user's dictionary


# These two are not fitted: how far a headword leads, and how far a fossil affix trails.
_LEAD = 1.5
_FOSSIL = -4.0
SCORE = attrgetter("score")


class Ranker:
    """It takes only readings whose root is in the lexicon."""

    def __init__(
        self, lexicon: Lexicon, weights: Weights, grammar: Grammar, small_lexicon: bool = False
    ) -> None:
        self._lexicon, self._weights, self._small_lexicon = lexicon, weights, small_lexicon
        self._consonants = bytes(set(range(256)) - set(grammar.vowels.encode()))
        self._digraph = grammar.digraph
        self._diphthongs = {v + glide for v in grammar.vowels for glide in "iu"} - {self._digraph}

    def syllables(self, stem: str) -> int:
        vowels = len(stem.encode().translate(None, self._consonants))
        if self._digraph:
            vowels -= stem.count(self._digraph)
        return vowels - (stem[-2:] in self._diphthongs)

    def is_listed(self, reading: Reading) -> bool:
        """Whether a source lists this very word under this root, clitics aside."""
        root_of = self._lexicon.attested.get
        return reading.key in (root_of(reading.word), root_of(without_clitics(reading)))

    def is_attested(self, reading: Reading) -> bool:
        """Whether the root is known to take these affixes. A user's root takes any."""
        entry = reading.entry
        return entry is not None and (
            reading.pattern is BARE
            or reading.pattern.name in entry.takes
            or entry.origin == USER
            or self.is_listed(reading)
        )

    def is_headword(self, reading: Reading) -> bool:
        """Whether it is a root, clitics and doubling aside, that outranks any derivation.

        A small lexicon holds loans and derived words too, so only its frequent roots do that.
        """
        entry = reading.entry
        if entry is None or reading.pattern is not BARE or reading.rarity:
            return False
        is_frequent = entry.origin == NATIVE and entry.frequency >= EVERYDAY
        return is_frequent or entry.origin == USER or not self._small_lexicon

    def score(self, reading: Reading) -> float:
        """The sum of the evidence, each piece times its weight."""
        assert reading.entry is not None
        frequency, family, takes, origin, in_use = reading.entry
        w, pattern = self._weights, reading.pattern
        affixes = len(reading.prefix.morphemes) + len(reading.suffix.morphemes)
        is_taken, is_listed = pattern.name in takes, self.is_listed(reading)
        beyond_two = self.syllables(reading.stem) - 2
        return (
            w.attested * is_listed
            + w.takes * is_taken
            + w.frequency * frequency
            + w.in_use * (frequency if pattern is BARE else in_use)
            + w.family * log1p(family)
            + w.pattern * self._lexicon.patterns.get(pattern.name, 0.0)
            + w.rarity * (reading.rarity + reading.affix_rarity)
            + w.affixes * affixes
            + w.whole * (not affixes and not reading.doubled)
            + w.bare * (pattern is BARE)
            + w.one_syllable * (beyond_two < 0 and not (is_taken or is_listed))
            + w.long_match * max(beyond_two, 0)
            + w.borrowed * (origin in (BORROWED, UNCHECKED))
        )

    def rank(self, readings: list[Reading]) -> list[Reading]:
        """Score `readings` and put them in order, the best first."""
        for reading in readings:
            reading.score = self.score(reading) + _FOSSIL * reading.pattern.shape.fossil
        if len(readings) > 1:
            best = max(readings, key=SCORE)
            # A clitic does not change its host's analysis: *menaranya* is *menara*, like *menara*.
            clitics = (0, best.suffix.clitic_letters)
            headwords = [
                reading
                for reading in filter(self.is_headword, readings)
                if reading.suffix.clitic_letters in clitics or self._lexicon.is_users(reading.key)
            ]
            headword = max(headwords, key=lambda reading: len(reading.stem), default=best)
            headword.score = best.score + _LEAD * (headword is not best)
            readings.sort(key=SCORE, reverse=True)
        return readings


def shares(scores: list[float]) -> list[float]:
    """Scores as parts of a whole (softmax)."""
    top = max(scores)
    weights = [exp(score - top) for score in scores]
    total = sum(weights)
    return [weight / total for weight in weights]
