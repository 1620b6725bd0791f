"""Finding the records in a JSON file that is one object."""

from collections.abc import Iterator
from typing import Any

from ..errors import FilePath, warn
from ..guessing.column_names import is_known_name, is_usual, names_text

#: How far into nested objects the records and their text are looked for.
DEPTH = 4
#: The field that keeps the name under which a record stood.
_KEY = "key"

Object = dict[str, Any]


def inner_table(path: FilePath, whole: Any, wanted: str | None) -> list[Object] | None:
    """The records, if the file's only object is not one itself."""
    if not isinstance(whole, dict) or not whole:
        return None
    if table := _from_pandas(whole) or _from_lists(whole):
        return table
    if wanted in whole or _is_record(whole):
        return None
    if wanted and wanted.partition(".")[0] in whole:
        return None
    return _by_id(whole) or _from_envelope(path, whole)


def are_objects(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, dict) for v in value)


def _is_record(whole: Object) -> bool:
    # A web service answers {"message": "success", "data": ...}.
    keys = whole.keys() - {"message", "pesan"} if "data" in whole else whole
    return any(is_usual(key) and not are_objects(whole[key]) for key in keys)


def _from_pandas(whole: Object) -> list[Object] | None:
    """``to_json`` writes each column as an object, or the names apart from the rows."""
    columns = list(whole.values())
    if all(isinstance(c, dict) and c and all(map(str.isdecimal, c)) for c in columns):
        numbers = dict.fromkeys(number for column in columns for number in column)
        return [{name: column.get(n) for name, column in whole.items()} for n in numbers]
    match whole:
        case {"columns": list(names), "data": list(rows)} if all(
            isinstance(row, list) and len(row) == len(names) == len(set(map(str, names)))
            for row in rows
        ):
            return [dict(zip(map(str, names), row, strict=True)) for row in rows]
    return None


def _from_lists(whole: Object) -> list[Object] | None:
    """A list for each column, or a list of texts for each class. Lists of tokens are neither."""
    lists = list(whole.values())
    if len(lists) < 2 or not all(isinstance(items, list) for items in lists):
        return None
    if any(map(are_objects, lists)) or not any(map(_are_sentences, lists)):
        return None
    if not any(map(is_known_name, whole)):
        return [{_KEY: key, "text": text} for key, texts in whole.items() for text in texts]
    if len(set(map(len, lists))) > 1:
        return None
    return [dict(zip(whole, row, strict=True)) for row in zip(*lists, strict=True)]


def _are_sentences(items: list[Any]) -> bool:
    return 2 * sum(isinstance(item, str) and " " in item for item in items) > len(items)


def _by_id(whole: Object) -> list[Object] | None:
    records = list(whole.values())
    if len(records) < 2 or not are_objects(records):
        return None
    if not all(_are_alike(records[:1], [record]) for record in records):
        return None
    return _with_keys({key: [record] for key, record in whole.items()})


def _from_envelope(path: FilePath, whole: Object) -> list[Object] | None:
    """The longest of the outermost lists, and the lists like it: one for each search, say."""
    holders = [whole]
    for _ in range(DEPTH):
        found = [(holder, key) for holder in holders for key in holder if are_objects(holder[key])]
        if found:
            break
        holders = [inner for holder in holders for inner in _inner_objects(holder)]
    else:
        return None
    holder, longest = max(found, key=lambda place: len(place[0][place[1]]))
    groups = {
        key: value
        for key, value in holder.items()
        if value == [] or (are_objects(value) and _are_alike(value, holder[longest]))
    }
    if len(groups) < len(whole) or holder is not whole:
        names = ", ".join(repr(key) for key in groups if groups[key])
        warn(path, None, f"the records are taken from {names}. Its other fields are left out.")
    return _with_keys(groups) if sum(map(bool, groups.values())) > 1 else list(holder[longest])


def _inner_objects(holder: Object) -> Iterator[Object]:
    """But for one that has a text of its own, whose lists are its tags or pictures."""
    for value in holder.values():
        if isinstance(value, dict) and not any(
            isinstance(text, str) and names_text(key) for key, text in value.items()
        ):
            yield value


def _are_alike(these: list[Object], those: list[Object]) -> bool:
    """Whether the first records have most of their fields in common."""
    ours, theirs = these[0].keys(), those[0].keys()
    return ours == theirs or 2 * len(ours & theirs) > len(ours | theirs)


def _with_keys(groups: dict[str, list[Object]]) -> list[Object]:
    name = _KEY
    while any(name in record for records in groups.values() for record in records):
        name += "_"
    return [{name: key, **record} for key, records in groups.items() for record in records]
