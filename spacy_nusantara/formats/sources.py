"""Inputs as streams of records: a line of text, a table's row, or a JSON object."""

import re
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from .cells import as_text, column_of, filled_width, label
from .delimited import Line, plain_delimiter
from .errors import FilePath, InputError, counted, warn
from .file_types import format_of
from .guessing.column_names import is_known_name, is_usual
from .guessing.headers import HEADER_ROWS, SURE, header_evidence
from .guessing.text_column import InLanguage, named_column, text_column
from .json import open_json
from .ragged import RowFitter, usual_width, with_whole_sentences
from .records import Record, Source
from .tables import Table
from .text import TextFile
from .token_lists import read_cell
from .workbook import is_workbook, sheet_titles

_JSON_START = re.compile(r'\s*(?:\[\s*)?\{\s*"[^"]*"\s*:').match


@dataclass(frozen=True)
class ReadOptions:
    format: str | None = None
    column: str | None = None
    sheet: str | None = None
    delimiter: str | None = None
    encoding: str | None = None
    #: None leaves it to be detected.
    header: bool | None = None
    #: Asked only if several columns hold running text. By default, any Latin script will do.
    in_language: InLanguage | None = None


def from_arguments(texts: list[str]) -> Source:
    return Source("arguments", "text", (Record(n, t, [t]) for n, t in enumerate(texts, 1)))


def open_source(path: FilePath, options: ReadOptions) -> Source:
    kind = options.format or format_of(path) or ("csv" if options.column else "text")
    if kind in ("json", "jsonl"):
        return open_json(path, options.encoding, options.column, options.in_language)
    if kind != "text":
        return _table(path, kind, options)
    if options.column:
        problem = "is plain text, which has no columns. Drop --column, or add --from csv."
        raise InputError.at(path, None, problem)
    file = TextFile(path, options.encoding)
    lines = enumerate(file, 1) if options.format else _watching_for_table(file)
    texts = ((number, line.rstrip("\r\n")) for number, line in lines)
    return Source(path, kind, (Record(n, text, [text]) for n, text in texts), file=file)


def sheet_names(path: FilePath) -> list[str]:
    """The sheets of a workbook. Any other file has none."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # The reading proper gives them.
        return sheet_titles(path) if is_workbook(path) else []


def column_reader(source: Source, name: str, flag: str) -> Callable[[Record], str]:
    """Gives each record's value in another column, which the user named with `flag`."""
    index = named_column(source.path, source.header, name, flag)
    key = source.header[index]
    return lambda r: as_text(r.values.get(key) if isinstance(r.values, dict) else r.values[index])


def _watching_for_table(file: TextFile) -> Iterator[Line]:
    """Each line is passed on at once, since someone may be typing them."""
    lines = enumerate(file, 1)
    top = []
    for line in islice(lines, HEADER_ROWS):
        top.append(line)
        yield line
    if _JSON_START("".join(text[:100] for _, text in top)):
        warn(file.path, None, "looks like JSON, but is read as plain text. Add --from json.")
    elif plain_delimiter(top):
        problem = "looks like a table, but is read as plain text, so every column is changed."
        warn(file.path, None, f"{problem} Add --from csv, or --from text if this is meant.")
    yield from lines


def _table(path: FilePath, kind: str, options: ReadOptions) -> Source:
    wanted = options.column
    number = int(wanted) if wanted and wanted.isdecimal() else 0

    def is_header(cells: list[Any]) -> bool:
        if options.header is False:
            return False
        return (
            label(wanted) in map(label, cells)
            if wanted and not number
            else any(map(is_usual, cells))
        )

    table = Table.open(
        path,
        is_header,
        encoding=options.encoding,
        delimiter=options.delimiter or ("\t" if options.format == "tsv" else None),
        sheet=options.sheet,
        prose=number < 2,
    )
    if table.header is None and not table.sample:
        raise InputError.at(path, None, "is empty. Give a table with a header and some rows.")
    # Only a header can have the name that the user gave.
    has_header = True if wanted and not number and options.header is None else options.header
    if options.header and not _may_have_title(table, is_named=bool(wanted and not number)):
        table.start_at(0, has_header=True)
    guess = _settle_header(table, has_header)
    header, fitter = _columns(table, wanted, options.in_language)
    if guess:
        warn(path, *guess)

    def records() -> Iterator[Record]:
        for row in table.rows:
            cells, cell = fitter.fit(row)
            text, format_list = read_cell(cell)
            yield Record(row.number, text, cells, format_list)
        fitter.report(path)

    kind = "xlsx" if table.file is None else "csv" if kind == "xlsx" else kind
    return Source(
        path,
        kind,
        records(),
        header,
        table.header is not None,
        table.delimiter,
        table.file,
        column=as_text(header[fitter.text]),
        column_index=fitter.text,
    )


def _may_have_title(table: Table, is_named: bool) -> bool:
    """--header means the first row, unless a later one plainly holds the columns' names."""
    return table.header is not None and (is_named or len(table.header) > 1)


def _settle_header(table: Table, has_header: bool | None) -> tuple[int, str] | None:
    """Gives the row and the words for a warning, if this took a guess."""
    is_named = table.header is not None
    titles = table.titles if is_named or usual_width(table.sample) > 1 else 0
    if has_header is not None:
        table.start_at(titles if has_header else 0, has_header)
        return None
    table.start_at(0, has_header=False)
    rows = with_whole_sentences(table)
    if is_named:
        rows[titles] = table.sample[titles]
    evidence = header_evidence(rows[titles].cells, rows[titles + 1 :])
    # What seemed a title may be a header that names only one column.
    if titles and evidence <= 0 and header_evidence(rows[0].cells, rows[1:]) >= SURE:
        titles, evidence = 0, SURE
    first = rows[titles]
    if evidence < 0 or (evidence == 0 and not is_named):
        problem = "is read as data, as the table seems to have no header. --header changes that."
        return table.sample[0].number, problem
    table.start_at(titles, has_header=True)
    if not is_named and (titles or not any(map(is_known_name, first.cells))):
        above = f", under a title of {counted(titles, 'row')}" * bool(titles)
        return first.number, f"is taken for the header{above}. --no-header changes that."
    return None


def _has_columns(cells: list[Any], count: int) -> bool:
    """A cell that starts with a space is more likely the rest of a sentence."""
    return filled_width(cells) == count and not any(as_text(c).startswith(" ") for c in cells)


def _columns(
    table: Table, wanted: str | None, in_language: InLanguage | None
) -> tuple[list[Any], RowFitter]:
    """A name for each column, and what fits the rows to them."""
    sample = with_whole_sentences(table)
    widest = max((filled_width(row.cells) for row in sample), default=0)
    if table.header is None:
        width = max(usual_width(sample), 1)
    else:
        # A spreadsheet pads its header, or leaves out the empty cells at its end.
        width = max(filled_width(table.header), min(len(table.header), widest))
        if sample and all(_has_columns(row.cells, widest) for row in sample):
            width = max(width, widest)

    def names(count: int) -> list[Any]:
        if table.header is None:
            return [f"column {n + 1}" for n in range(count)]
        return (table.header + [None] * count)[:count]

    if wanted is None:
        columns = [column_of(sample, i) for i in range(width)]
        column = text_column(table.path, names(width), columns, in_language)
    else:
        width_as_cut = max((filled_width(row.cells) for row in table.sample), default=0)
        column = named_column(table.path, names(max(width, width_as_cut)), wanted)
    fitter = RowFitter(table, max(width, column + 1), column)
    return names(fitter.width), fitter
