"""Fitting a log-linear model that chooses one of several options."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

#: Gold has mistakes, so a label that the evidence flatly contradicts counts for little.
_MISLABELLED = 0.05
_STEPS, _HALF_STEPS = 16, 6


class Case(NamedTuple):
    #: The named evidence for each option, and whether that option is right.
    options: Sequence[Iterable[tuple[str, float]]]
    right: Sequence[bool]
    weight: float = 1


def fit(
    cases: Sequence[Case],
    prior: Mapping[str, float],
    pull: Callable[[str], float],
    floors: Mapping[str, float] | None = None,
) -> dict[str, float]:
    """Maximise the likelihood of the right options, by Newton's method.

    `pull` says how hard a weight is held to its `prior`, or to 0. Only evidence that occurs in
    the cases gets a weight.
    """
    columns: dict[str, int] = {}
    places, values, ends = [], [], [0]
    for option in (option for case in cases for option in case.options):
        for name, value in option:
            if value:
                places.append(columns.setdefault(name, len(columns)))
                values.append(value)
        ends.append(len(places))
    evidence = csr_array((np.array(values, float), places, ends), (len(ends) - 1, len(columns)))
    right = np.array([mark for case in cases for mark in case.right], float)
    sizes = [len(case.right) for case in cases]
    case_of, starts = np.repeat(np.arange(len(cases)), sizes), np.cumsum([0, *sizes])
    importance = np.array([case.weight for case in cases], float)
    centre = np.array([prior.get(name, 0.0) for name in columns])
    pulls = np.array(list(map(pull, columns)))
    lowest = np.array([(floors or {}).get(name, -np.inf) for name in columns])

    weights = centre.copy()
    for step in range(_STEPS):
        scores = evidence @ weights
        odds = np.exp(scores - np.maximum.reduceat(scores, starts[:-1])[case_of]) + 1e-300
        believed = odds / np.bincount(case_of, odds)[case_of]
        likelihood = np.bincount(case_of, believed * right)
        wanted = believed * right / likelihood[case_of]
        trust = importance * (
            likelihood / (likelihood + _MISLABELLED) if step >= _HALF_STEPS else 1
        )
        slope = evidence.T @ (trust[case_of] * (wanted - believed)) - pulls * (weights - centre)
        # The curvature is the covariance of the evidence under the model.
        means = csr_array((believed, np.arange(len(right)), starts)) @ evidence
        squares = evidence.T @ (evidence * (importance[case_of] * believed)[:, None])
        curvature = (squares - means.T @ (means * importance[:, None])).toarray() + np.diag(pulls)
        weights += np.linalg.solve(curvature, slope) * (1 if step >= _HALF_STEPS else 0.5)
        weights = np.maximum(weights, lowest)
    return {name: round(float(weights[i]), 2) + 0.0 for name, i in sorted(columns.items())}
