"""Examples to learn from, in each of the forms that a user may give them."""

from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from typing import Any

from ..formats.examples import BLANK, Example, Sentence, read_examples

_EXPECTED = 'Give a path, or sentences such as [[("gw", "saya"), ("makan", "makan")]].'


def as_lessons(examples: Any) -> list[list[Sentence]]:
    """Of several files each is a lesson, so that a later one corrects an earlier one."""
    paths = examples if isinstance(examples, list) else [examples]
    if isinstance(examples, str) or all(isinstance(path, PathLike) for path in paths):
        return list(map(read_examples, paths))
    if isinstance(examples, Mapping):
        examples = [[pair] for pair in examples.items()]
    if not isinstance(examples, Iterable) or hasattr(examples, "columns"):
        raise TypeError(f"Cannot learn from a {type(examples).__name__}. {_EXPECTED}")
    return [[list(_sentence(pairs, number)) for number, pairs in enumerate(examples, 1)]]


def _sentence(pairs: Any, number: int) -> Iterator[Example]:
    for pair in pairs if isinstance(pairs, Iterable) and not isinstance(pairs, str) else [pairs]:
        match pair:
            case (str(word), str(lemma)):
                yield Example(word, "" if lemma.strip() in BLANK else lemma.strip())
            # pandas gives NaN for an empty cell.
            case (str(word), missing) if missing is None or missing != missing:
                yield Example(word, "")
            case _:
                problem = f"Sentence {number} holds {pair!r:.60}, which is no (word, lemma)."
                raise TypeError(f"{problem} {_EXPECTED}")
