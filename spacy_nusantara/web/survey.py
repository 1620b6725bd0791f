"""A first look at an upload: its columns, and the guesses that the page offers to change."""

import argparse
import math
import re
from dataclasses import replace
from itertools import islice
from typing import Any

from ..cli.inputs import Inputs, add_input_flags, add_reading_flags
from ..formats.cells import as_text, label
from ..formats.errors import InputError
from ..formats.records import Record, Source, joined
from ..formats.sources import ReadOptions, open_source, sheet_names
from ..languages import AUTO, profiles
from ..preparer import STEPS
from ..text.labeller import language_shares

ROWS_SHOWN, LONGEST_CELL = 5, 600
#: A column with more values holds no labels that a chart could show.
MOST_LABELS = 24
_ROWS_READ, _TEXTS_SAMPLED = 20_000, 300
#: Shares of a file's words. A single language copes with a few guests, and is faster.
_WORTH_NAMING, _WORTH_SHOWING = 0.1, 0.02
_NAMES_A_LABEL = re.compile("label|sentim|polarit|kelas|class|kategori|categor|emo[st]i").search
_NAMES_A_RATING = re.compile("rating|score|skor|bintang|star|nilai").search


def survey(arguments: list[str]) -> dict[str, Any]:
    """What is known even of a file that cannot be read goes with its `problem`."""
    parser = argparse.ArgumentParser()
    add_input_flags(parser)
    add_reading_flags(parser)
    parser.set_defaults(language=AUTO)
    inputs = Inputs.from_flags(parser.parse_args(arguments))
    path, reading = inputs.paths[0], inputs.reading
    found: dict[str, Any] = {"sheets": [], "sheet": reading.sheet}
    try:
        found["sheets"] = sheets = sheet_names(path)
        source, reading, is_sure = _open(path, reading, sheets)
        records = list(islice(source.records, _ROWS_READ + 1))
    except InputError as error:
        return found | {"problem": str(error)}
    if not records:
        return found | {"problem": f"{path}: has no rows. Choose a file with some text."}
    columns = _columns(source)
    index = source.column_index
    text = (source.column or "") if index is None else columns[index]["value"]
    if source.format != "text" and text not in (column["value"] for column in columns):
        columns.append({"name": text, "value": text})  # a field inside another, in JSON
    cells = [_cells(source, record) for record in records]
    by_column = zip(columns, zip(*cells, strict=True), strict=False)
    is_taken = not set(STEPS).isdisjoint(map(label, source.header))
    return found | {
        "sheet": reading.sheet,
        "format": source.format,
        "hasHeader": source.has_header,
        "columns": columns,
        "column": text if is_sure else None,
        "labels": _labels([(c, values) for c, values in by_column if c["value"] != text]),
        "rows": min(len(records), _ROWS_READ),
        "hasMore": len(records) > _ROWS_READ,
        "first": [[cell[:LONGEST_CELL] for cell in row] for row in cells[:ROWS_SHOWN]],
        "newColumn": _free_name(source) if is_taken else "",
        **_language(records),
    }


def _open(path: str, reading: ReadOptions, sheets: list[str]) -> tuple[Source, ReadOptions, bool]:
    """Where the command would ask for a sheet or a column, the page must show some to choose from.

    Gives the source, how it was read, and whether its column is known to be the text.
    """
    errors = []
    for sheet in [reading.sheet] if reading.sheet or len(sheets) < 2 else [None, *sheets]:
        for column in dict.fromkeys((reading.column, reading.column or "1")):
            tried = replace(reading, sheet=sheet, column=column)
            try:
                return open_source(path, tried), tried, column == reading.column
            except InputError as error:
                errors.append(error)
    raise errors[0]


def _columns(source: Source) -> list[dict[str, Any]]:
    """Each column's name, and what to give --column: the name if that is enough, or its number."""
    names = list(map(as_text, source.header))
    known = list(map(label, names))
    columns = []
    for number, name in enumerate(names, 1):
        is_enough = source.has_header and name.strip() and name.isprintable()
        is_enough = is_enough and not name.isdecimal() and known.count(label(name)) == 1
        shown = name[:60] if source.has_header else ""
        columns.append({"name": shown, "value": name if is_enough else str(number)})
    return columns


def _cells(source: Source, record: Record) -> list[str]:
    values = record.values
    return list(
        map(as_text, map(values.get, source.header) if isinstance(values, dict) else values)
    )


def _labels(columns: list[tuple[dict[str, Any], tuple[str, ...]]]) -> list[str]:
    """The columns that could hold labels, the likeliest first."""
    ranked = []
    for column, cells in columns:
        name, values = label(column["name"]), len({cell.strip().casefold() for cell in cells})
        if 2 <= values <= MOST_LABELS and (values < len(cells) or _NAMES_A_LABEL(name)):
            rank = not _NAMES_A_LABEL(name), not _NAMES_A_RATING(name), values
            ranked.append((rank, column["value"]))
    return [value for _, value in sorted(ranked)]


def _free_name(source: Source) -> str:
    """For --new-column, when the table has been through these steps before."""
    taken, number = list(map(label, source.header)), 2
    while any(name.startswith(f"lemma{number}") for name in taken):
        number += 1
    return f"lemma{number}"


def _language(records: list[Record]) -> dict[str, Any]:
    """A language, two of them, or "auto"; and the shares of a sample that say so."""
    sample = records[:: math.ceil(len(records) / _TEXTS_SAMPLED)]
    shares = language_shares(joined(record.text)[:LONGEST_CELL] for record in sample)
    ours = {code: share for code, share in shares.items() if code in profiles()}
    named = [code for code, share in ours.items() if share >= _WORTH_NAMING * sum(ours.values())]
    return {
        "language": AUTO if len(named) > 2 else ",".join(named) or "id",
        "shares": [pair for pair in shares.items() if pair[1] >= _WORTH_SHOWING],
    }
