"""Counting terms under labels, and finding the terms that mark each label."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

#: The prior is the whole text at this weight. It draws each label towards what is usual.
_PRIOR = 0.1


class Row(NamedTuple):
    label: str
    root: str
    times: int
    #: How many records have it.
    texts: int
    forms: Counter[str]
    #: What the rows are ranked by: `times`, or how strongly the term marks its label.
    score: float


@dataclass
class Counts:
    """The counts under one label."""

    forms: Counter[tuple[str, str]] = field(default_factory=Counter)
    texts: Counter[str] = field(default_factory=Counter)
    records: int = 0

    def add(self, pairs: Iterable[tuple[str, str]]) -> None:
        """Count one record, given as `Preparer.pairs` gives it."""
        found = list(pairs)
        self.records += 1
        self.forms.update(found)
        self.texts.update({term for _, term in found})

    def rows(
        self, label: str, top: int | None, scores: Mapping[str, float] | None = None
    ) -> list[Row]:
        """The commonest terms, or else those with the highest `scores`."""
        families: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for (form, term), times in sorted(self.forms.items()):
            families[term][form] = times
        if scores is None:
            scores = {term: forms.total() for term, forms in families.items()}
        best = sorted(scores, key=lambda term: (-scores[term], -families[term].total(), term))[:top]
        return [
            Row(label, term, families[term].total(), self.texts[term], families[term], scores[term])
            for term in best
        ]


def distinctive(counts: Mapping[str, Counts]) -> dict[str, dict[str, float]]:
    """For each label, the terms that it uses more than the others do, with their z-scores.

    This is the log-odds ratio with an informative Dirichlet prior (Monroe et al. 2008).
    A term counts once in a record, so that a few rants mark no label.
    """
    terms = {label: own.texts for label, own in counts.items()}
    everywhere: Counter[str] = Counter()
    for own in terms.values():
        everywhere.update(own)
    total, scores = everywhere.total(), {}
    for label, own in terms.items():
        size = own.total()
        found = {term: _z_score(n, size, everywhere[term], total) for term, n in own.items()}
        scores[label] = {term: score for term, score in found.items() if score > 0}
    return scores


def _z_score(times: int, size: int, everywhere: int, total: int) -> float:
    if times * total == everywhere * size:
        return 0  # Rounding must not make a term that is just as usual here mark its label.
    prior, prior_size = _PRIOR * everywhere, _PRIOR * total
    here, elsewhere = times + prior, everywhere - times + prior
    odds_here = here / (size + prior_size - here)
    odds_elsewhere = elsewhere / (total - size + prior_size - elsewhere)
    return math.log(odds_here / odds_elsewhere) / math.sqrt(1 / here + 1 / elsewhere)
