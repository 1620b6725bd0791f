"""How mode ``ngram`` fares as n and the threshold vary."""

from collections.abc import Sequence
from typing import Any

from ..lemmatizer import Lemmatizer
from .gold import Gold
from .metrics import evaluate

THRESHOLDS = (0.3, 0.4, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9)


def sweep(
    language: str, gold: Gold, thresholds: Sequence[float] = THRESHOLDS, **options: Any
) -> list[dict[str, Any]]:
    """Percent right on all words and on affixed words, for each n and threshold."""
    rows = []
    for n in (2, 3, "both"):
        for threshold in thresholds:
            lemmatizer = Lemmatizer(language, "ngram", n=n, threshold=threshold, **options)
            figures = evaluate(lemmatizer, gold).to_dict()
            percents = {key: figures[key]["percent"] for key in ("tokens", "affixed")}
            rows.append({"n": n, "threshold": threshold, **percents})
    return rows
