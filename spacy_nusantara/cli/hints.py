"""Warnings for flags that are valid, but probably not what was meant."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from ..formats.errors import FilePath, warn
from ..formats.records import Record, joined
from ..languages import get_profiles, profiles
from ..lemmatizer import Lemmatizer
from ..text.labeller import language_shares

_ENTRIES_READ = 200
#: The share of entries that gives a list away, and the fewest entries that make a dictionary.
_TELLING, _FEWEST_ENTRIES = 0.25, 3
#: The language of a file is judged on its first words, if it has enough of them.
_WORDS_READ, _FEWEST_WORDS = 2_000, 50
#: Judging every one of thousands of short files would take longer than lemmatizing them.
_FILES_READ = 20
#: A regional text is full of Indonesian, so its own language may have under half of the words.
_MOSTLY = 0.4


class LanguageCheck:
    """Warns once of a file that is mostly in another language than the one named."""

    def __init__(self, language: str) -> None:
        self._language, self._files_left = language, _FILES_READ

    def passing(self, records: Iterable[Record], path: FilePath) -> Iterator[Record]:
        """The records, none of which is held back."""
        sample: list[str] = []
        words = 0 if self._files_left else _WORDS_READ
        for record in records:
            if words < _WORDS_READ:
                start = joined(record.text).split(maxsplit=_WORDS_READ)[:_WORDS_READ]
                sample.append(" ".join(start))
                words += len(start)
                if words >= _WORDS_READ:
                    self._check(sample, path)
            yield record
        if _FEWEST_WORDS <= words < _WORDS_READ:
            self._check(sample, path)

    def _check(self, texts: list[str], path: FilePath) -> None:
        self._files_left -= 1
        code, share = next(iter(language_shares(texts).items()), ("", 0))
        if code in profiles() and code not in _told_as(self._language) and share >= _MOSTLY:
            self._files_left = 0
            problem = f"seems to be mostly {profiles()[code].name}, but -l is {self._language}."
            warn(path, None, f"{problem} Use -l {code}, or -l auto for mixed text.")


def share_in(language: str, texts: list[str]) -> float:
    """The share of the words that are in this language, or in the Indonesian that mixes with it."""
    shares = language_shares(texts)
    # Beside its Indonesian translation, a column in the language itself is the one meant.
    weights = {"id": 0.5} | dict.fromkeys(_told_as(language), 1.0)
    return sum(shares.get(code, 0) * weight for code, weight in weights.items())


def _told_as(language: str) -> set[str]:
    """Malay cannot be told from Indonesian, nor one dialect from another."""
    named = get_profiles(language)
    folders = {profile.folder for profile in named}
    dialects = {code for code, profile in profiles().items() if profile.folder in folders}
    return dialects | {profile.extends for profile in named if profile.extends}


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
