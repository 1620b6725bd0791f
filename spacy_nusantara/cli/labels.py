"""The order of a column's labels: stars by their number, and sentiment from bad to good."""

import re
from collections.abc import Iterable

_NUMBERS = re.compile(r"(?:^-)?\d{1,15}(?:[.,]\d{1,15})?").findall
_SENTIMENTS = {
    word: place
    for place, words in (
        (-1, "negative negatif neg bad buruk"),
        (0, "neutral netral neu net"),
        (1, "positive positif pos good baik"),
    )
    for word in words.split()
}


def _place_of(label: str) -> float | None:
    """None for a label that has no place, such as an emotion or a topic."""
    if len(numbers := _NUMBERS(label)) == 1:
        return float(numbers[0].replace(",", "."))
    return _SENTIMENTS.get(label.casefold())


def scale_of(labels: Iterable[str]) -> list[str]:
    """The labels from lowest to highest, less an empty one. Empty if they do not form a scale."""
    named = list(filter(None, labels))
    by_place = {place: label for label in named if (place := _place_of(label)) is not None}
    return [by_place[place] for place in sorted(by_place)] if len(by_place) == len(named) else []
