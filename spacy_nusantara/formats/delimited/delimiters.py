"""Finding the delimiter of a table in a text file."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ..cells import Row, filled_width, kind
from ..errors import warn
from ..guessing.column_names import is_known_name, names_text
from ..guessing.headers import HEADER_ROWS, IsHeader
from ..text import TextFile
from .rows import ONE_COLUMN, DelimitedRows, Line, csv_rows, has_classes, is_misquoted

DELIMITERS = ("\t", ";", ",", "|")
_SAMPLE_LINES = 100
#: The share of rows that a delimiter must split alike: in a file that is said to be a table, and
#: in one that is said to be text.
_EVEN, _PLAINLY_EVEN = 0.5, 0.9
_NAMES_WITH_COMMAS = re.compile(r'("?[\w .:-]{0,40}"?(?:,"?[\w .:-]{1,40}"?)+)(;*)\s*').fullmatch
_WRAPPED_ROW = re.compile(r'"(?:[^"]|"")*";*\s*').fullmatch


class Delimited(NamedTuple):
    delimiter: str
    #: Those that are not blank.
    rows: Iterator[Row]
    #: Whether the first lines break the rules for quotation marks.
    is_misquoted: bool


def read_delimited(
    file: TextFile, is_header: IsHeader, delimiter: str | None, prose: bool
) -> Delimited:
    """In `prose`, sentences have commas too."""
    lines: Iterator[Line] = enumerate(file, 1)
    sample = list(islice(lines, _SAMPLE_LINES))
    if sample and sample[0][1].lower().startswith("sep=") and len(sample[0][1].strip("\r\n")) == 5:
        stated = sample.pop(0)[1][4]
        delimiter = delimiter or stated
    lines = chain(sample, lines)
    if not delimiter and prose and _is_wrapped(sample):
        problem = "a spreadsheet saved each row of this CSV as one cell. The rows are unwrapped"
        warn(file.path, None, f"{problem} and split at commas. --delimiter turns this off.")
        outer = DelimitedRows(file.path, lines, ";")
        lines = ((n, ";".join(cells[: filled_width(cells)]) + "\n") for n, cells in outer)
        delimiter = ","
    delimiter = delimiter or _sniff(sample, is_header, prose)
    reader = DelimitedRows(file.path, lines, delimiter)

    def rows() -> Iterator[Row]:
        yield from reader
        reader.stray_quotes.report(file.path, "a stray quotation mark", "It is read as text.")
        remedy = (
            "--from text reads each line by itself" if delimiter == ONE_COLUMN else "remove them"
        )
        remedy = f"It is kept whole. If its quotation marks are strays, {remedy}."
        reader.doubtful_cells.report(file.path, "a cell of several lines", remedy)

    return Delimited(delimiter, rows(), is_misquoted(sample, delimiter))


def plain_delimiter(lines: list[Line]) -> str | None:
    """The delimiter of lines that are plainly a table, and not running text."""
    for delimiter, rows in _tables(lines).items():
        split = [row.cells for row in rows if len(row.cells) > 1]
        is_indented = all(not row.cells[0] for row in rows)
        # As in a chat export: 12/03/24, 09.15 - Ani: udh sampai
        is_punctuation = delimiter == "," and all(cells[1][:1] == " " for cells in split)
        if is_indented or is_punctuation:
            continue
        if len(rows) > 1 and _evenness(rows, prose=True) >= _PLAINLY_EVEN:
            return delimiter
    return None


def _is_wrapped(sample: list[Line]) -> bool:
    """Indonesian Excel expects semicolons, so it loads a comma file into its first column."""
    header = sample and _NAMES_WITH_COMMAS(sample[0][1])
    if not header or ", " in header[1] or (not header[2] and _valid_table(sample, ",")):
        return False
    lines = [text for _, text in sample[1:] if text.strip()]
    wrapped = [text for text in lines if ',""' in text or '"",' in text]
    if wrapped and sum(map(bool, map(_WRAPPED_ROW, wrapped))) > _EVEN * len(wrapped):
        return True
    commas = header[1].count(",")
    is_even = sum(text.count(",") >= commas for text in lines) >= _PLAINLY_EVEN * len(lines)
    return bool(header[2]) and is_even and all(len(n.split()) < 3 for n in header[1].split(","))


def _tables(sample: list[Line]) -> dict[str, list[Row]]:
    return {delimiter: list(DelimitedRows("", sample, delimiter)) for delimiter in DELIMITERS}


def _valid_table(sample: list[Line], delimiter: str) -> list[Row]:
    """The rows, if they are valid RFC 4180 and have several columns."""
    if is_misquoted(sample, delimiter):
        return []
    texts = [text for _, text in sample]
    rows = [
        Row(number, cells) for number, cells in enumerate(csv_rows(texts, delimiter), 1) if cells
    ]
    if len(sample) >= _SAMPLE_LINES - 1:
        del rows[-1:]  # The sample may end inside a cell.
    widths = {len(row.cells) for row in rows}
    return rows if len(widths) == 1 and widths != {1} else []


def _sniff(sample: list[Line], is_header: IsHeader, prose: bool) -> str:
    """The delimiter that brings out the header, or else the one that gives the evenest rows."""
    # Sentences with one comma each are a valid table too, but more likely one column.
    may_be_one_column = prose and not is_misquoted(sample, ONE_COLUMN)
    valid = {
        delimiter: rows
        for delimiter in DELIMITERS
        if (rows := _valid_table(sample, delimiter))
        and not (may_be_one_column and _is_sentence(rows[0].cells))
    }
    tables = valid or _tables(sample)
    evenness = {delimiter: _evenness(rows, prose) for delimiter, rows in tables.items()}
    evenest = max(tables, key=evenness.__getitem__)
    if evenness[evenest] < _EVEN and not valid:
        evenest = ONE_COLUMN
    headers = [
        (row.number, -len(row.cells), DELIMITERS.index(delimiter))
        for delimiter, rows in tables.items()
        for row in rows[:HEADER_ROWS]
        if is_header(row.cells) and not (prose and _is_prose(row, rows[0]))
    ]
    if not headers and prose:
        # Text with bare commas makes uneven rows, but a header of known names still tells.
        for delimiter, rows in tables.items():
            if any(sum(map(is_known_name, row.cells)) > 1 for row in rows[:1]):
                return delimiter
        if sample and (name := sample[0][1].strip()).isidentifier() and names_text(name):
            return ONE_COLUMN
    if not headers:
        return evenest
    _, width, best = min(headers)
    return DELIMITERS[best] if width < -1 else ONE_COLUMN


def _evenness(rows: list[Row], prose: bool) -> float:
    """The share of rows that have one width, or else a value such as a number at one end."""
    rows = [row for row in rows if not row.cells[0].startswith("#")] or rows
    split = [row.cells for row in rows if len(row.cells) > 1]
    if not split:
        return 0
    if len(rows[0].cells) == 1 and all(cell[:1] == " " for cells in split for cell in cells[1:]):
        return 0  # Under a header of one cell, these are the commas of sentences.
    if not prose:
        return max(Counter(map(len, split)).values()) / len(rows)
    widths = Counter(len(cells) for cells in split if not _is_sentence(cells))
    ends = Counter((i, shape) for cells in split for i in (0, -1) if (shape := kind(cells[i])))
    tight = [cells for cells in split if not _is_sentence(cells)]
    classes = len(tight) * has_classes(tight)
    return max([classes, *widths.values(), *ends.values()]) / len(rows)


def _is_prose(row: Row, first: Row) -> bool:
    """The first row may be ``text, user name``, but not ``pesan, tapi rusak;negatif``."""
    return _is_sentence(row.cells) and (row != first or ";" in row.cells[-1])


def _is_sentence(cells: list[str]) -> bool:
    """Whether the cuts fell at the commas of a sentence, which a space follows."""
    return (
        len(cells) > 1
        and all(cell[:1] == " " for cell in cells[1:])
        and not any(map(kind, cells))
        and any(" " in cell.strip() for cell in cells)
    )
