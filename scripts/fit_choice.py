"""Fitting the model that chooses what a nonstandard word stands for."""

import json
from collections.abc import Iterable, Iterator, Sequence
from math import ceil

from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.morphology.choice import Contest, Model, Search
from spacy_nusantara.morphology.generators import CORRECTIONS, GENERATORS

from .examples import Example
from .log_linear import Case, fit

#: How hard a weight is held to 0 or to the shared one. Evidence that names one affix, rule or
#: letter has few examples, and so leans on the more general evidence beside it.
_PULL_ON_GENERAL, _PULL_ON_OWN, _PULL_ON_PARTICULAR = 0.2, 1.5, 2.0
#: A generator may be skipped only if it won this many examples. Else its ceiling is unknown.
_FEWEST_WINS = 30
#: Its ceiling lies a little above this share of the scores that it beat.
_KEPT_WINS, _SLACK = 0.98, 0.3
#: The most cases that one language gives to the shared weights.
_SHARED_CASES = 4000
_NO_MODEL = Model({}, {})


def cases_of(examples: Iterable[Example]) -> Iterator[Case]:
    """Each example that the model would be asked about, with all its proposals."""
    for analyser, word, lemmas, weight in examples:
        cuts = analyser.automaton.cut(word)
        analyses = analyser.analyse(cuts)
        if analyses and analyses[0].confirmed:
            continue
        found = list(Search(analyser, cuts, analyses, GENERATORS, Contest(_NO_MODEL)).proposals())
        roots = [comparable(analyser.root(reading)) for reading in found]
        # If no proposal is right, it does least harm to leave the word alone.
        wanted = set(map(comparable, lemmas)).intersection(roots) or {comparable(word)}
        right = [root in wanted for root in roots]
        if any(right) and not all(right):
            yield Case([reading.evidence for reading in found], right, weight)


def fit_shared(languages: Iterable[Sequence[Case]]) -> Model:
    """One model for the cases of all languages."""
    cases = [case for own in languages for case in own[:: ceil(len(own) / _SHARED_CASES)]]
    return Model(fit(cases, {}, lambda name: _pull(name, _PULL_ON_GENERAL)), {})


def fit_own(cases: Sequence[Case], shared: Model, sister: Model | None = None) -> Model:
    """A language's own weights. With few examples, it keeps its `sister`'s or the shared ones."""
    prior = {**shared.weights, **(sister.weights if sister else {})}
    weights = prior | fit(cases, prior, lambda name: _pull(name, _PULL_ON_OWN))
    own = {
        name: weight
        for name, weight in sorted(weights.items())
        if weight != shared.weights.get(name, 0)
    }
    return Model(own, _ceilings(cases, Model({**shared.weights, **own}, {})))


def dumps(model: Model) -> str:
    return json.dumps({"ceilings": model.ceilings, "weights": model.weights}, indent=1) + "\n"


def _pull(name: str, general: float) -> float:
    return _PULL_ON_PARTICULAR if "[" in name else general


def _ceilings(cases: Sequence[Case], model: Model) -> dict[str, float]:
    """For each costly generator, the score below which lie nearly all that it rightly beat."""
    beaten: dict[str, list[float]] = {generator.name: [] for generator in CORRECTIONS}
    for case in cases:
        options = [tuple(option) for option in case.options]
        scores = list(map(model.score, options))
        winner = scores.index(max(scores))
        for name in dict(options[winner]).keys() & beaten.keys() if case.right[winner] else ():
            earlier = (scores[i] for i in range(winner) if (name, 1) not in options[i])
            beaten[name].append(max(earlier, default=min(scores)))
    return {
        name: round(sorted(scores)[int(len(scores) * _KEPT_WINS)] + _SLACK, 1)
        for name, scores in beaten.items()
        if len(scores) >= _FEWEST_WINS
    }
