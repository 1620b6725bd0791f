"""The four token extensions, and the one record on the Doc that they read.

The record is ``[version, starts, entries]``: each token's character offset, and for each token a
JSON string of its text and candidates. Its key has the form that spaCy gives to an extension of
the token at offset 0. ``Span.as_doc`` and ``Doc.from_docs`` shift the offset in such keys, which
tells us where the recorded text now begins.
"""

import json
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from spacy.tokens import Doc, Token

if TYPE_CHECKING:
    from ..morphology.result import Candidate

RECORD_VERSION = 1
_NAME = "nusantara_lemmas"
_KEY: Any = ("._.", _NAME, 0, None)


def pack(text: str, candidates: Iterable["Candidate"]) -> str:
    rows = [(c.root, c.score, c.dice, c.morphemes, c.status, c.path) for c in candidates]
    return json.dumps([text, rows], separators=(",", ":"))


def first_root(entry: str) -> str:
    return str(json.loads(entry)[1][0][0])


def store(doc: Doc, starts: Sequence[int], entries: Sequence[str]) -> None:
    data = doc.user_data
    if data:
        for key in _record_keys(data):
            del data[key]
    data[_KEY] = (RECORD_VERSION, starts, entries)


def lemma_candidates(token: Token) -> list["Candidate"]:
    return list(_candidates(token))


def dice_score(token: Token) -> float | None:
    return next((best.dice for best in _candidates(token)), None)


def lemma_morphemes(token: Token) -> tuple[str, ...]:
    return next((best.morphemes for best in _candidates(token)), ())


def lemma_status(token: Token) -> str | None:
    return next((best.status for best in _candidates(token)), None)


GETTERS = {
    getter.__name__: getter
    for getter in (lemma_candidates, dice_score, lemma_morphemes, lemma_status)
}


def register_extensions() -> None:
    for name, getter in GETTERS.items():
        if not Token.has_extension(name):
            Token.set_extension(name, getter=getter)


def _candidates(token: Token) -> tuple["Candidate", ...]:
    data = token.doc.user_data
    found = _look_up(data[_KEY], token) if _KEY in data else ()
    if not found and (keys := _record_keys(data)) not in ([], [_KEY]):
        _merge(token.doc, keys)
        found = _look_up(data[_KEY], token)
    return found


def _look_up(record: Any, token: Token) -> tuple["Candidate", ...]:
    starts, entries = _columns(record)
    i = bisect_left(starts, token.idx)
    if i == len(starts) or starts[i] != token.idx:
        return ()
    text, candidates = _unpack(entries[i])
    # A token that was merged or split since has no analysis of its own.
    return candidates if text == token.text else ()


def _merge(doc: Doc, keys: list[Any]) -> None:
    """Make one record of the shifted ones, so that the next look-up is direct."""
    length = len(doc.text)
    rows = {
        key[2] + start: entry
        for key in keys
        for start, entry in zip(*_columns(doc.user_data[key]), strict=True)
        if 0 <= key[2] + start < length
    }
    store(doc, sorted(rows), [rows[start] for start in sorted(rows)])


def _record_keys(data: dict[Any, Any]) -> list[Any]:
    return [key for key in data if isinstance(key, tuple) and key[:2] == _KEY[:2]]


def _columns(record: Any) -> tuple[Sequence[int], Sequence[str]]:
    if record[0] != RECORD_VERSION:
        raise ValueError(
            f"This Doc's lemmas were stored in format {record[0]}, by a newer spacy-nusantara "
            f"than this one, which reads format {RECORD_VERSION}. Upgrade spacy-nusantara."
        )
    return record[1], record[2]


@lru_cache(maxsize=4096)
def _unpack(entry: str) -> tuple[str, tuple["Candidate", ...]]:
    from ..morphology.result import Candidate

    text, rows = json.loads(entry)
    return text, tuple(
        Candidate(root, score, dice, tuple(morphemes), status, tuple(path))
        for root, score, dice, morphemes, status, path in rows
    )
