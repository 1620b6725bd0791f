"""JSON as a source of records: an array, JSON Lines, or one object that holds a table."""

import warnings
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from ..cells import SAMPLE_ROWS
from ..errors import FilePath, InputError
from ..file_types import can_reread
from ..guessing.text_column import InLanguage, named_column, text_column
from ..records import Record, Source
from ..text import TextFile
from ..token_lists import read_cell
from .tables import DEPTH, are_objects, inner_table
from .values import JsonValues

Item = tuple[int, dict[str, Any]]
Keys = tuple[str, ...]


def open_json(
    path: FilePath, encoding: str | None, wanted: str | None, in_language: InLanguage | None
) -> Source:
    file = TextFile(path, encoding)
    kind, items = _items(file, wanted)
    # A record may leave fields out, so the first few are asked.
    top = list(islice(items, SAMPLE_ROWS))
    if not top:
        return Source(path, kind, iter(()), file=file)
    header = _fields(top)
    keys = _text_keys(path, top, in_language) if wanted is None else _named_keys(path, top, wanted)

    def records() -> Iterator[Record]:
        for number, values in chain(top, items):
            value = _at(values, keys)
            if isinstance(value, dict):
                problem = f"the field {'.'.join(keys)!r} is not text. Name another with --column."
                raise InputError.at(path, number, problem)
            text, format_list = read_cell(value)
            yield Record(number, text, values, format_list)

    def every_field() -> list[Any]:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # The reading proper gives them.
            return _fields(_items(TextFile(path, encoding), wanted)[1])

    has_more = len(top) == SAMPLE_ROWS and can_reread(path)
    return Source(
        path,
        kind,
        records(),
        header,
        file=file,
        every_field=every_field if has_more else None,
        column=".".join(keys),
    )


def holds_array(path: FilePath) -> bool:
    try:
        return can_reread(path) and JsonValues(TextFile(path)).is_array
    except InputError:
        return False


def _items(file: TextFile, wanted: str | None) -> tuple[str, Iterator[Item]]:
    """The format to write back, and the records."""
    reader = JsonValues(file)
    values = iter(reader)
    top = list(islice(values, 2))
    if (
        not reader.is_array
        and len(top) == 1
        and (table := inner_table(file.path, top[0][1], wanted))
    ):
        return "json", enumerate(table, 1)

    def items() -> Iterator[Item]:
        for number, value in chain(top, values):
            if reader.is_array and (value is None or isinstance(value, str)):
                value = {"text": value}
            if not isinstance(value, dict):
                problem = 'is not a JSON object. Give each record as {"text": ...}.'
                raise InputError.at(file.path, number, problem)
            yield number, value

    return "json" if reader.is_array else "jsonl", items()


def _fields(items: Iterable[Item]) -> list[Any]:
    return list(dict.fromkeys(key for _, values in items for key in values))


def _at(value: Any, keys: Keys) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _leaves(values: dict[str, Any], above: Keys = ()) -> Iterator[Keys]:
    for key, value in values.items():
        if isinstance(value, dict) and len(above) < DEPTH:
            yield from _leaves(value, (*above, key))
        elif not isinstance(value, dict) and not are_objects(value):
            yield (*above, key)


def _text_keys(path: FilePath, top: list[Item], in_language: InLanguage | None) -> Keys:
    leaves = list(dict.fromkeys(keys for _, values in top for keys in _leaves(values)))
    if not leaves:
        raise InputError.at(path, None, 'has no field with text. Give records as {"text": ...}.')
    samples = [[_at(values, keys) for _, values in top] for keys in leaves]
    return leaves[text_column(path, [".".join(keys) for keys in leaves], samples, in_language)]


def _named_keys(path: FilePath, top: list[Item], wanted: str) -> Keys:
    header = _fields(top)
    keys = tuple(wanted.split("."))
    if len(keys) == 1 or wanted in header or keys[0] not in header:
        return (header[named_column(path, header, wanted)],)
    parents = (_at(values, keys[:-1]) for _, values in top)
    if not any(isinstance(parent, dict) and keys[-1] in parent for parent in parents):
        raise InputError.at(path, None, f"has no field {wanted!r}. Check its name.")
    return keys
