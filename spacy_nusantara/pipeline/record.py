"""The one record on a Doc from which the token extensions are read.

In memory it is a `Record`, which works out a token's candidates when they are asked for. Stored,
it is ``[version, starts, entries]``: each token's character offset, and for each token a JSON
string of its text and candidates.

Its key has the form that spaCy gives to an extension of a span at offset 0. ``Span.as_doc`` and
``Doc.from_docs`` copy the record whole and shift the offsets in such keys, which tells us where the
recorded text now begins. The span's end is a checksum of the text, so that the records of two Docs
keep apart when they are shifted to the same place. Release 1.0.0 had None there.
"""

import json
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary
from zlib import crc32

import srsly
from spacy.tokens import Doc

if TYPE_CHECKING:
    from ..morphology.result import Candidate

#: Format 2 added each candidate's language. Those of format 1 open with none.
RECORD_VERSION = 2
_NAME = ("._.", "nusantara_lemmas")
_ENTRIES_KEPT = 20_000
_as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode

Candidates = tuple["Candidate", ...]


@dataclass(slots=True, eq=False, repr=False)
class Record:
    starts: Sequence[int]
    texts: Sequence[str]
    candidates: Callable[[int], Candidates]

    def at(self, start: int, text: str) -> Candidates:
        """Empty for a token that was merged or split since, which has no analysis of its own."""
        i = bisect_left(self.starts, start)
        found = i < len(self.starts) and self.starts[i] == start and self.texts[i] == text
        return self.candidates(i) if found else ()

    def stored(self) -> tuple[int, list[int], list[str]]:
        candidates = map(self.candidates, range(len(self.texts)))
        return RECORD_VERSION, list(self.starts), list(map(_pack, self.texts, candidates))

    def __eq__(self, other: object) -> bool:
        """It equals its stored form, so a Doc's user data equals that of any copy."""
        if isinstance(other, Record | tuple | list):
            return self is other or srsly.json_dumps(self) == srsly.json_dumps(other)
        return NotImplemented

    def __copy__(self) -> "Record":
        """Nothing in it ever changes, so copies share it, and its lexicon."""
        return self

    def __deepcopy__(self, memo: Any) -> "Record":
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return tuple, (self.stored(),)

    def __json__(self) -> str:
        """For ``srsly.json_dumps``."""
        return str(srsly.json_dumps(self.stored()))


#: For each Doc that has been read: a key and value of its user data, and the record made of them.
#: It stands apart from the Doc so that reading changes nothing there, and threads may share one.
_read: WeakKeyDictionary[Doc, tuple[Any, Any, Record]] = WeakKeyDictionary()


@srsly.msgpack_encoders("spacy_nusantara.record")
def _encode(value: Any, chain: Callable[[Any], Any] | None = None) -> Any:
    if isinstance(value, Record):
        return value.stored()
    return value if chain is None else chain(value)


def store(doc: Doc, record: Record) -> None:
    data: dict[Any, Any] = doc.user_data
    for key in _record_keys(data) if data else ():
        del data[key]
    checksum = crc32(" ".join(record.texts).encode("utf-8", "surrogatepass"))
    data[(*_NAME, 0, checksum)] = record


def record_of(doc: Doc) -> Record | None:
    """None for a Doc that the component has not seen."""
    data = doc.user_data
    if (known := _read.get(doc)) and data.get(known[0]) is known[1]:
        return known[2]
    keys = _record_keys(data)
    if not keys:
        return None
    parts = [(key[2], _loaded(data[key])) for key in keys]
    record = parts[0][1] if [shift for shift, _ in parts] == [0] else _merge(parts, doc)
    _read[doc] = keys[0], data[keys[0]], record
    return record


def _merge(parts: list[tuple[int, Record]], doc: Doc) -> Record:
    """One record from shifted ones.

    Each covers the whole of its old Doc, so they overlap, and one may match a token of another's
    part by chance. The token's own is then the one whose root is its lemma, or else the one that
    matches more tokens in a row.
    """
    text, tokens = doc.text, {token.idx: (token.text, token.lemma_) for token in doc}
    runs = [run for shift, part in parts for run in _matching_runs(part, shift, text)]
    rivals: dict[int, list[tuple[Record, int]]] = defaultdict(list)
    for run in sorted(runs, key=len, reverse=True):
        for start, part, i in run:
            if start in tokens and tokens[start][0] == part.texts[i]:
                rivals[start].append((part, i))
    starts = sorted(rivals)

    def candidates(place: int) -> Candidates:
        found = [part.candidates(i) for part, i in rivals[starts[place]]]
        lemma = tokens[starts[place]][1]
        return next((each for each in found if each and each[0].root == lemma), found[0])

    return Record(starts, [tokens[start][0] for start in starts], candidates)


def _matching_runs(part: Record, shift: int, text: str) -> Iterator[list[tuple[int, Record, int]]]:
    inside = range(bisect_left(part.starts, -shift), bisect_left(part.starts, len(text) - shift))
    rows = ((part.starts[i] + shift, part, i) for i in inside)
    for matches, run in groupby(rows, lambda row: text.startswith(part.texts[row[2]], row[0])):
        if matches:
            yield list(run)


def _record_keys(data: dict[Any, Any]) -> list[Any]:
    return [key for key in list(data) if isinstance(key, tuple) and key[:2] == _NAME]


def _loaded(value: Any) -> Record:
    if isinstance(value, Record):
        return value
    if value[0] > RECORD_VERSION:
        raise ValueError(
            f"This Doc's lemmas were stored in format {value[0]}, by a newer spacy-nusantara "
            f"than this one, which reads up to format {RECORD_VERSION}. Upgrade spacy-nusantara."
        )
    rows = list(map(_unpack, value[2]))
    return Record(value[1], [text for text, _ in rows], lambda i: rows[i][1])


@lru_cache(maxsize=_ENTRIES_KEPT)
def _pack(text: str, candidates: Candidates) -> str:
    rows = [
        (c.root, c.score, c.dice, c.morphemes, c.status, c.path, c.language) for c in candidates
    ]
    return _as_json([text, rows])


@lru_cache(maxsize=_ENTRIES_KEPT)
def _unpack(entry: str) -> tuple[str, Candidates]:
    from ..morphology.result import Candidate

    text, rows = json.loads(entry)
    return text, tuple(
        Candidate(root, score, dice, tuple(morphemes), status, tuple(path), *language)
        for root, score, dice, morphemes, status, path, *language in rows
    )
