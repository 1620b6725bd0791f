"""Word lists that are written as JSON, or as Python, whatever the file's name."""

import ast
import json
import re
from collections.abc import Collection
from typing import Any

from .cells import Row, label
from .errors import FilePath, InputError, warn
from .file_types import can_reread, format_of
from .guessing.headers import IsHeader
from .tables import Table
from .text import TextFile

#: Comments and ``kamus =`` may stand before it.
_START = re.compile(
    r"""(?:\s|#.*\n)*(?:\w+\s*=\s*)?(?=\{\s*["'}#]|\[\s*["'{\[\](#]|\(\s*["'])"""
).match
#: How a group of words may be named, besides by its language's code.
_LANGUAGE_NAMES = {
    "id": "ind indo indonesia indonesian",
    "ms": "msa malay melayu",
    "jv": "jav jawa javanese",
    "su": "sun sunda sundanese",
    "ban": "bali balinese",
    "mad": "madura madurese",
    "min": "minang minangkabau",
    "bjn": "banjar banjarese",
    "abl": "lampung",
    "ljp": "lampung",
    "en": "eng english inggris",
}
_GROUPS_SHOWN = 5


class _Object(list[tuple[Any, Any]]):
    """An object's members. A dict would lose a key that is given twice."""


def json_table(
    path: FilePath,
    encoding: str | None,
    is_header: IsHeader,
    languages: Collection[str] = (),
    words: bool = False,
) -> Table | None:
    """None if the file is not JSON. With `words`, it may hold several named lists."""
    if format_of(path) == "xlsx" or not (can_reread(path) or format_of(path) == "json"):
        return None
    try:
        text = "".join(TextFile(path, encoding).pieces())
    except InputError:
        return None
    if not (start := _START(text)):
        return None
    value = _unwrapped(_parse(path, "\n" * start[0].count("\n") + text[start.end() :]))
    if words and isinstance(value, _Object) and all(type(v) is list for _, v in value):
        value = [word for group in _groups(path, value, languages) for word in group]
    keys, rows = _rows(value)
    if any(isinstance(cell, list) for cells in rows for cell in cells[:2]):
        problem = 'is JSON, but not of words. Give {"gw": "saya"} or ["satu", "dua"].'
        raise InputError.at(path, None, problem)
    if keys and is_header(keys):
        rows.insert(0, keys)
    numbered = [Row(number, cells) for number, cells in enumerate(rows, 1) if cells]
    table = Table(path, numbered, lambda cells: cells is keys)
    table.start_at(0, has_header=table.header is not None)
    return table


def _parse(path: FilePath, text: str) -> Any:
    try:
        return json.loads(text, strict=False, object_pairs_hook=_Object)
    except (ValueError, RecursionError) as error:
        try:
            return _literal(ast.parse(text.strip(), mode="eval").body)
        except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            problem = f"is not valid JSON ({getattr(error, 'msg', 'too deep')}). Mend it there."
            raise InputError.at(path, getattr(error, "lineno", None), problem) from None


def _literal(node: ast.expr | None) -> Any:
    match node:
        case ast.Dict(keys, values):
            return _Object(zip(map(_literal, keys), map(_literal, values), strict=True))
        case ast.List(items) | ast.Tuple(items) | ast.Set(items):
            return list(map(_literal, items))
        case ast.Constant(value):
            return value
    raise ValueError(node)


def _unwrapped(value: Any) -> list[Any]:
    """{"stopwords": [...]} is its list."""
    while isinstance(value, _Object) and len(value) == 1 and isinstance(value[0][1], list):
        value = value[0][1]
    return value if isinstance(value, list) else [value]


def _groups(path: FilePath, groups: _Object, languages: Collection[str]) -> list[list[Any]]:
    """The lists of these languages. Lists that are not named for languages all count."""
    names = [str(name) for name, _ in groups]
    if not (languages and any(_is_named_for(name, _LANGUAGE_NAMES) for name in names)):
        return [group for _, group in groups]
    used = [name for name in names if _is_named_for(name, languages)]
    if not used:
        problem = f"has no list for {', '.join(languages)}, only for {_some(names)}."
        raise InputError.at(path, None, f"{problem} Save the list that you want by itself.")
    if left := [n for n in names if len(n) > 2 and not _is_named_for(n, _LANGUAGE_NAMES)]:
        warn(path, None, f"is grouped by language. {_some(used)} is read, but not {_some(left)}.")
    return [group for name, group in groups if name in used]


def _is_named_for(name: str, languages: Collection[str]) -> bool:
    words = set(label(name).split())
    return any(words & {code, *_LANGUAGE_NAMES.get(code, "").split()} for code in languages)


def _some(names: list[str]) -> str:
    return ", ".join(map(repr, names[:_GROUPS_SHOWN])) + ", …" * (len(names) > _GROUPS_SHOWN)


def _rows(value: list[Any]) -> tuple[list[Any], list[list[Any]]]:
    """The keys that records share, if it is a list of records, and the rows."""
    if value and all(isinstance(item, _Object) for item in value):
        records = [{str(key): cell for key, cell in item} for item in value]
        keys = list(dict.fromkeys(key for record in records for key in record))
        if len(keys) > 1 and all(len(item) == 1 for item in value):  # [{"gw": "saya"}, ...]
            return [], [list(item[0]) for item in value]
        return keys, [[record.get(key) for key in keys] for record in records]
    return [], [list(item) if isinstance(item, list | tuple) else [item] for item in value]
