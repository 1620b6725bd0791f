"""One cell of a table: its text, and what kind of value it holds."""

import re
from datetime import date, datetime, time, timedelta
from typing import Any, NamedTuple

#: Guesses about a table rest on this many rows.
SAMPLE_ROWS = 100
_MONTH_OR_DAY = (
    "jan|feb|mar|apr|ma[yi]|mei|jun|jul|aug|ag[ut]|sep|o[ck]t|nov|de[cs]"
    "|mon|tue|wed|thu|fri|sat|sun|senin|selasa|rabu|kamis|jumat|sabtu|minggu"
)
_KINDS = re.compile(
    r"(?P<number>(?:rp\.? ?)?[+-]?\d[\d.,]*(?:e[+-]?\d+)?%?)"
    rf"|(?P<date>(?=.*\d\d)(?:[\d ,./:+()-]|(?:{_MONTH_OR_DAY})[a-z]{{0,6}}\b|[tz]|[ap]m|wib|utc)+"
    r"|(?:\d+ |se)(?:menit|jam|hari|minggu|bulan|tahun) (?:yang )?lalu)"
    r"|(?P<class>(?:posi|nega)ti(?:f|ve)|ne[u]?tral|pos|neg|net|neu|true|false)"
    r"|(?P<url>https?://\S+)"
).fullmatch
_LONGEST_VALUE = 300
#: Words of two letters or more, outside links, mentions and identifiers.
_WORDS = re.compile(r"https?:\S+|[@\\]\w+|([^\W\d_]{2,})\b|\w+").findall
#: Accents and Arabic vowel signs, which would cut a word in pieces.
_MARKS = re.compile("[\u0300-\u036f\u064b-\u065f\u0670]").sub
#: The start of a long cell says enough about it.
_ENOUGH = 1000


class Row(NamedTuple):
    number: int
    cells: list[Any]


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def as_text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, datetime) and cell.time() == time():
        cell = cell.date()
    if isinstance(cell, timedelta):
        return _as_hours(cell)
    return "" if cell is None else str(cell)


def _as_hours(duration: timedelta) -> str:
    """A spreadsheet shows and reads "30:00:00", where Python writes "1 day, 6:00:00"."""
    hours, rest = divmod(abs(duration), timedelta(hours=1))
    return f"{'-' if duration.days < 0 else ''}{hours}{str(rest).removeprefix('0')}"


def as_stored(cell: Any) -> Any:
    """Spreadsheets give an empty cell as text, and a whole number as a fraction."""
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 2**53:
        return int(cell)
    return None if cell == "" else cell


def label(cell: Any) -> str:
    """A header cell as it is compared: case, spacing and underscores do not count."""
    return " ".join(re.sub("[_\u200b\ufeff-]", " ", as_text(cell)).casefold().split())


def kind(cell: Any) -> str | None:
    """``blank``, ``number``, ``date``, ``class`` (such as positif) or ``url``; None for words."""
    if is_blank(cell):
        return "blank"
    if isinstance(cell, date | time | timedelta):
        return "date"
    text = as_text(cell).strip(" \t\r\n\"'").lower()
    match = len(text) <= _LONGEST_VALUE and _KINDS(text)
    return match.lastgroup if match else None


def words(cell: Any) -> list[str]:
    return [] if kind(cell) else list(filter(None, _WORDS(_MARKS("", as_text(cell)[:_ENOUGH]))))


def filled_width(cells: list[Any]) -> int:
    """The number of cells, less the empty ones at the end."""
    width = len(cells)
    while width and is_blank(cells[width - 1]):
        width -= 1
    return width


def column_of(rows: list[Row], index: int) -> list[Any]:
    return [row.cells[index] if index < len(row.cells) else None for row in rows]
