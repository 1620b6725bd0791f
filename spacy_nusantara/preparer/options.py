"""A preparer's options: taking them under the names that people type, and showing them."""

import zlib
from collections.abc import Callable, Collection, Mapping, Sequence
from difflib import get_close_matches
from inspect import signature
from os import PathLike
from typing import Any

from ..lemmatizer import Lemmatizer

#: The flags that switch an option off.
_NEGATED = {"no_informal": "informal", "no_attested": "attested", "no_padding": "padding"}
_LONGEST_LIST_SHOWN = 8


def defaults(function: Callable[..., Any]) -> dict[str, Any]:
    parameters = signature(function).parameters.values()
    return {p.name: p.default for p in parameters if p.default is not p.empty}


def lemmatizer_with(
    lemmatizer: Lemmatizer | str, options: Mapping[str, Any], others: Collection[str]
) -> Lemmatizer:
    """`others` are the names that a mistyped one may have been meant for."""
    known = defaults(Lemmatizer)
    given: dict[str, Any] = {
        _NEGATED.get(k, k): not v if k in _NEGATED else v for k, v in options.items()
    }
    for name in given:
        if name not in known:
            choices = [*others, *known]
            meant = "".join(f" Did you mean {m!r}?" for m in get_close_matches(name, choices, 1))
            raise TypeError(f"Unknown option: {name!r}.{meant} Choose from: {', '.join(choices)}.")
    if isinstance(lemmatizer, Lemmatizer):
        return lemmatizer.replace(**given) if given else lemmatizer
    return Lemmatizer(given.pop("language", lemmatizer), **given)


def read_stop_words(words: Any, languages: Sequence[str]) -> Any:
    """Of a file or a mapping that is grouped by language, the words of these `languages`."""
    from ..formats.word_lists import read_word_list

    if isinstance(words, PathLike) or (isinstance(words, str) and not words.isalpha()):
        return read_word_list(words, forms=True, languages=languages)
    if isinstance(words, Mapping) and all(isinstance(v, list | set) for v in words.values()):
        raise TypeError(f"Expected words, not groups. Give one group of: {list(words)}.")
    return words


def checked_sizes(ngram_range: Sequence[int]) -> tuple[int, int]:
    match ngram_range:
        case (int(shortest), int(longest)) if 1 <= shortest <= longest:
            return shortest, longest
    raise ValueError(f"ngram_range takes two sizes, such as (1, 2), not {ngram_range!r}.")


def shown(options: Mapping[str, Any], usual: Mapping[str, Any]) -> list[str]:
    """Those that are set. A long list is shown by its size, and a checksum to tell it apart."""
    found = []
    for name, value in options.items():
        is_list = isinstance(value, list | dict)
        if value == usual[name] or (is_list and not value and name != "remove_stop_words"):
            continue
        text = repr(value)
        if name == "learn" or (is_list and len(value) > _LONGEST_LIST_SHOWN):
            size = "learnt" if name == "learn" else f"{len(value)} words"
            text = f"<{size}, {zlib.crc32(ascii(value).encode()):08x}>"
        found.append(f"{name}={text}")
    return found
