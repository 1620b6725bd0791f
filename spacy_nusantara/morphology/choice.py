"""Steps 2 and 3 of ``analyser.py``: running the generators, and scoring what they propose.

The model is log-linear: a proposal's score is the sum of its evidence, each piece times a fitted
weight. ``choice.json`` holds the weights that all languages share. A language's own file of that
name replaces some of them.
"""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from math import inf
from typing import NamedTuple

from .automaton import Cuts
from .reading import Evidence, Reading
from .standard import StandardAnalyser

FILE_NAME = "choice.json"
#: How far a correction must lead every other proposal. A wrong one costs more than a missed one.
MARGIN = 1.0


class Generator(NamedTuple):
    """One way in which a word may stand for something."""

    name: str
    propose: Callable[["Search"], Iterable[Reading]]
    #: Whether the option `informal` switches it off.
    informal: bool = True


@dataclass(frozen=True)
class Model:
    weights: Mapping[str, float]
    #: A generator is skipped once a proposal scores this, which it hardly ever beat in the fit.
    ceilings: Mapping[str, float]

    def score(self, evidence: Evidence) -> float:
        weight = self.weights.get
        return sum([weight(name, 0.0) * value for name, value in evidence])

    @cached_property
    def cached_score(self) -> Callable[[Evidence], float]:
        """For evidence that recurs, such as an edit's."""
        return cache(self.score)

    def advantages(self, winner: Evidence, loser: Evidence) -> list[tuple[str, float]]:
        """What each piece of evidence adds to the winner's lead, the most first."""
        gains: Counter[str] = Counter()
        for evidence, sign in ((winner, 1), (loser, -1)):
            for name, value in evidence:
                gains[name] += sign * self.score(((name, value),))  # type: ignore[assignment]
        return list(gains.most_common())

    def updated(self, text: str) -> "Model":
        """This model with the weights and ceilings of a ``choice.json``."""
        new = json.loads(text)
        return Model({**self.weights, **new["weights"]}, new["ceilings"])


@cache
def shared_model() -> Model:
    return Model({}, {}).updated((files(__package__) / FILE_NAME).read_text("utf-8"))


@dataclass(slots=True)
class Contest:
    """The best score so far among the proposals for one word."""

    model: Model
    best: float = -inf

    def enter(self, proposal: Reading) -> Reading:
        proposal.score = self.model.score(proposal.evidence) - MARGIN * proposal.corrected
        self.best = max(self.best, proposal.score)
        return proposal

    def lead(self, score: float) -> float:
        """How far a correction with this score would lead. A loser need not be worked out."""
        return score - MARGIN - self.best


class Search:
    """The proposals for one spelling. This is all that a generator sees."""

    def __init__(
        self,
        analyser: StandardAnalyser,
        cuts: Cuts,
        analyses: list[Reading],
        generators: Sequence[Generator],
        contest: Contest,
    ) -> None:
        self.analyser, self.lexicon = analyser, analyser.lexicon
        self.word, self.cuts, self.analyses = cuts.text, cuts, analyses
        self.contest = contest
        self._waiting = list(generators)

    def proposals(self) -> Iterator[Reading]:
        contest = self.contest
        while self._waiting:
            name, propose, _ = self._waiting.pop(0)
            if contest.best < contest.model.ceilings.get(name, inf):
                for reading in propose(self):
                    yield reading.given((name, 1))

    def nested(self, spelling: str) -> Iterable[Reading]:
        """What another spelling may stand for, by the generators after the one that asks."""
        cuts = self.analyser.automaton.cut(spelling)
        analyses = self.analyser.analyse(cuts)
        if analyses and analyses[0].confirmed:
            return [self.weighed(analyses[0], spelling)]
        return Search(self.analyser, cuts, analyses, self._waiting, self.contest).proposals()

    def weighed(self, reading: Reading, spelling: str) -> Reading:
        """An analysis of `spelling`, with the evidence for how common a word that is."""
        frequency = self.lexicon.forms.get(spelling, 0)
        if reading.entry is None:
            return reading.given(("listed foreign word", 1), ("foreign word frequency", frequency))
        host = spelling[: len(spelling) - reading.suffix.clitic_letters]
        return reading.given(
            ("root in the lexicon", 1),
            ("confirmed", reading.confirmed),
            ("attested", self.analyser.ranker.is_attested(reading)),
            ("score of the analysis", reading.score),
            ("word frequency", frequency),
            ("host frequency", self.lexicon.forms.get(host, 0)),
            ("root frequency", reading.entry.frequency),
            (f"root of {min(len(reading.stem), 7)} letters", 1),
            (f"root of origin {reading.entry.origin}", 1),
            ("listed spelling", reading.respelled),
            (f"doubling of rarity {int(reading.rarity)}", reading.doubled),
            ("listed with this root", self.analyser.ranker.is_listed(reading)),
            ("informal affixes on a frequent root", reading.informal * reading.entry.frequency),
            *of_affixes(reading, "listed"),
        )


def of_affixes(reading: Reading, root: str) -> Evidence:
    """The evidence of a reading's affixes. They count otherwise on each kind of `root`."""
    prefix, suffix = reading.prefix, reading.suffix
    return (
        (f"{root} root: affixes [{reading.pattern.name}]", 1),
        (f"{root} root: ending [{suffix.text[len(suffix.text) - suffix.clitic_letters :]}]", 1),
        (f"{root} root: number of affixes", len(prefix.morphemes) + len(suffix.morphemes)),
        (f"{root} root: letters of affixes", len(prefix.text) + len(suffix.text)),
        (f"{root} root: rarity of affixes", reading.affix_rarity),
        (f"{root} root: informal affixes", reading.informal),
        (f"{root} root: letter restored", bool(prefix.replaces or suffix.replaces)),
    )
