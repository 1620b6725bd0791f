"""What the adapters for tables share."""

import pickle
from functools import lru_cache
from typing import Any

from ..lemmatizer import Lemmatizer
from ..preparer import Preparer

OUTPUTS = ("text", "terms", "steps")


def chosen_output(output: str, options: dict[str, Any]) -> str:
    """Takes ``steps=True``, which is how the command line asks for them, out of `options`."""
    if output not in OUTPUTS:
        raise ValueError(f"Unknown output: {output!r}. Choose from: {', '.join(OUTPUTS)}.")
    return "steps" if options.pop("steps", False) else output


def as_preparer(lemmatizer: Preparer | Lemmatizer | str, options: dict[str, Any]) -> Preparer:
    if not isinstance(lemmatizer, Preparer):
        return Preparer(lemmatizer, **options)
    if options:
        raise TypeError(f"A Preparer has its own options. Give it {', '.join(options)} instead.")
    return lemmatizer


@lru_cache(maxsize=4)
def thawed(frozen: bytes) -> Preparer:
    """One preparer, with its warm cache, for each process however often it is sent."""
    preparer: Preparer = pickle.loads(frozen)
    return preparer
