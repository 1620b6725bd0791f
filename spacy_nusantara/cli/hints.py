"""Warnings for flags that are valid, but probably not what was meant."""

import warnings
from collections.abc import Mapping
from itertools import islice

from ..lemmatizer import Lemmatizer

_ENTRIES_READ = 200
#: The share of entries that gives a list away, and the fewest entries that make a dictionary.
_TELLING, _FEWEST_ENTRIES = 0.25, 3


def hint_at_slang(lemmatizer: Lemmatizer, files: Mapping[str, str | None]) -> None:
    """`files` are those given as `overrides` and as `dictionary`."""
    outcomes = {
        "overrides": "--overrides takes each answer as the lemma, so mencari would not become cari",
        "dictionary": "--dictionary takes roots and their glosses, and respells nothing",
    }
    for option, path in files.items():
        if path and _looks_like_slang(lemmatizer.options[option], lemmatizer):
            problem = f"{path} looks like a slang dictionary. {outcomes[option]}."
            warnings.warn(f"{problem} Use --slang {path}", stacklevel=2)


def _looks_like_slang(entries: Mapping[str, str], users: Lemmatizer) -> bool:
    """We too would respell many of its words. A short list that gives lemmas does no harm."""
    sample = list(islice(entries.items(), 0, None, len(entries) // _ENTRIES_READ + 1))
    spell = Lemmatizer(users.language, level="form").lemmatize
    respelt = [answer.lower() for word, answer in sample if spell(word) != word]
    if len(respelt) <= _TELLING * len(sample):
        return False
    lemmatize = Lemmatizer(users.language, level=users.level).lemmatize
    return len(respelt) >= _FEWEST_ENTRIES or any(lemmatize(word) != word for word in respelt)
