"""What the adapters share."""

import pickle
from functools import lru_cache

from ..lemmatizer import Lemmatizer


def as_lemmatizer(lemmatizer: Lemmatizer | str) -> Lemmatizer:
    return lemmatizer if isinstance(lemmatizer, Lemmatizer) else Lemmatizer(lemmatizer)


@lru_cache(maxsize=4)
def thawed(frozen: bytes) -> Lemmatizer:
    """One lemmatizer, with its warm cache, for each process however often it is sent."""
    lemmatizer: Lemmatizer = pickle.loads(frozen)
    return lemmatizer
