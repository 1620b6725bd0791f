"""Fitting the weights that rank the analyses of a standard spelling."""

from collections.abc import Iterator
from dataclasses import asdict, replace

from spacy_nusantara.evaluation.metrics import comparable
from spacy_nusantara.languages import get_profile
from spacy_nusantara.languages.compiled import load_lexicon
from spacy_nusantara.morphology.ranking import Ranker, Weights

from .examples import Example
from .log_linear import Case, fit

DEFAULT_WEIGHTS = asdict(Weights())
#: How hard a weight is held to its default, which matters where tuning data is scarce.
_PULL = 4.0
#: Distinct words understate how much common roots matter in text, so these have a floor.
_FLOORS = {"frequency": 0.2, "in_use": 0.2, "family": 0.2}


def fit_weights(language: str, examples: list[Example]) -> dict[str, float]:
    """Maximise the likelihood of the gold roots among each distinct word's analyses."""
    cases = list(_cases(language, examples))
    return DEFAULT_WEIGHTS | (
        fit(cases, DEFAULT_WEIGHTS, lambda _: _PULL, _FLOORS) if cases else {}
    )


def _cases(language: str, examples: list[Example]) -> Iterator[Case]:
    profile, lexicon = get_profile(language), load_lexicon(language)
    zeros = Weights(*[0.0] * len(DEFAULT_WEIGHTS))
    # Seen without the attested table too, the other weights must stand on their own.
    for variant in (lexicon, replace(lexicon, attested={}))[: 1 + bool(lexicon.attested)]:
        analyser = profile.analyser(variant, fitted=False)
        # The score is linear, so with one weight at 1 and the rest at 0 it is that evidence.
        probes = {
            name: Ranker(variant, replace(zeros, **{name: 1.0}), profile.grammar).score
            for name in DEFAULT_WEIGHTS
        }
        for _, word, lemmas, weight in examples:
            readings = [r for r in analyser.rooted(word) if not r.pattern.shape.fossil]
            right = [
                comparable(analyser.root(reading)) in map(comparable, lemmas)
                for reading in readings
            ]
            is_decided = any(r.whole and analyser.ranker.is_headword(r) for r in readings)
            if any(right) and not all(right) and not is_decided:
                yield Case(
                    [[(n, probe(r)) for n, probe in probes.items()] for r in readings],
                    right,
                    weight,
                )
