"""Fitting a language's ranking weights to tuning data."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..morphology.ranking import DEFAULT_WEIGHTS
from ..words.judge import Judge
from ..words.lists import WordLists
from ..words.settings import Settings
from ..words.tokens import is_word
from .gold import Gold
from .metrics import comparable

#: How hard a weight is held to its default, which matters where tuning data is scarce.
_PULL = 4.0
_MISLABELLED = 0.05
_STEPS = 200


def fit_weights(language: str, golds: Iterable[Gold]) -> dict[str, float]:
    """Maximise the likelihood of the gold roots among each distinct word's readings."""
    cases = list(_cases(language, golds))
    prior = np.array(list(DEFAULT_WEIGHTS.values()))
    if not cases:
        return dict(DEFAULT_WEIGHTS)
    evidence = np.array([row for rows, _ in cases for row in rows], dtype=float)
    right = np.array([mark for _, marks in cases for mark in marks], dtype=float)
    word = np.repeat(np.arange(len(cases)), [len(marks) for _, marks in cases])

    weights = prior.copy()
    for _ in range(_STEPS):
        odds = np.exp(evidence @ weights)
        believed = odds / np.bincount(word, odds)[word]
        wanted = odds * right / np.bincount(word, odds * right)[word]
        # Gold has mistakes, so a label that the evidence flatly contradicts counts for little.
        likelihood = np.bincount(word, believed * right)
        trust = (likelihood / (likelihood + _MISLABELLED))[word]
        gradient = evidence.T @ (trust * (wanted - believed)) - _PULL * (weights - prior)
        # Half a Newton step, with the model's covariance as the curvature.
        means = np.zeros((len(cases), len(prior)))
        np.add.at(means, word, evidence * believed[:, None])
        curvature = (evidence.T * believed) @ evidence - means.T @ means
        weights += np.linalg.solve(curvature + _PULL * np.eye(len(prior)), gradient) / 2
    return {name: round(float(w), 2) for name, w in zip(DEFAULT_WEIGHTS, weights, strict=True)}


def _cases(
    language: str, golds: Iterable[Gold]
) -> Iterable[tuple[list[tuple[float, ...]], list[bool]]]:
    """For each word with a choice to make: every reading's evidence, and which are right."""
    settings = Settings(language)
    judges = [Judge(settings, WordLists())]
    if judges[0].lexicon.attested:
        # Seen without the attested table too, the other weights must stand on their own.
        judges.append(Judge(replace(settings, attested=False), WordLists()))
    normalise = judges[0].profile.spelling.normalise
    lemmas: dict[str, set[str]] = {}
    for word in (word for gold in golds for sentence in gold for word in sentence):
        if not word.is_name and is_word(form := normalise(word.form)):
            lemmas.setdefault(form, set()).update(map(comparable, word.lemmas))
    for analyser in (judge.analyser for judge in judges):
        for form, roots in sorted(lemmas.items()):
            readings = [r for r in analyser.readings(form) if not r.pattern.shape.fossil]
            marks = [comparable(analyser.root(reading)) in roots for reading in readings]
            if any(marks) and not all(marks) and not any(map(analyser.ranker.decides, readings)):
                yield [analyser.ranker.evidence(reading) for reading in readings], marks
