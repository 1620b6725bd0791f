"""Workbooks: telling one from a text file, choosing the sheet, and reading its rows."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from itertools import islice
from typing import Any, BinaryIO

from ..cells import Row, filled_width, words
from ..errors import FilePath, InputError, warn
from ..file_types import (
    OLE,
    WORKBOOKS,
    ZIP,
    can_reread,
    not_a_text_file,
    refuse_document,
    suffix_of,
)
from ..guessing.headers import HEADER_ROWS, IsHeader
from ..text import LONGEST_RECORD, open_binary, too_long
from .archive import Archive

#: Words in a cell that is running text, and not a note or a heading.
_SENTENCE = 3

#: Each sheet's title, and a function that reads its rows from the top.
Sheets = dict[str, Callable[[], Iterator[Row]]]


def excel_library(module: str, package: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise InputError(f'A workbook needs the "excel" extra: pip install {package}') from None


def is_workbook(path: FilePath) -> bool:
    """By its first bytes, since scrapers and people misname files both ways."""
    named = suffix_of(path) in WORKBOOKS
    if not can_reread(path):
        return named
    with open_binary(path) as stream:
        start = stream.read(512)
    refuse_document(path, start)
    found = start.startswith((ZIP, OLE))
    if named and not found:
        if b"\0\0" in start or start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            return True  # It is no CSV either, so let it fail as what it claims to be.
        warn(path, None, "is a text file, not a workbook. It is read as CSV.")
    return found


def read_workbook(path: FilePath, is_header: IsHeader, sheet: str | None) -> Iterator[Row]:
    """The rows that are not blank, from the named sheet or from the only one that fits."""
    with _opened(path) as sheets:
        if suffix_of(path) not in WORKBOOKS:
            warn(path, None, "is a workbook, whatever its name says. It is read as one.")
        yield from _rows(path, sheets[_choose(path, sheets, is_header, sheet)]())


def sheet_titles(path: FilePath) -> list[str]:
    with _opened(path) as sheets:
        return list(sheets)


@contextmanager
def _opened(path: FilePath) -> Iterator[Sheets]:
    with open_binary(path) as stream:
        try:
            yield _open(path, stream)
        except (InputError, Warning):
            raise
        except Exception as error:  # The libraries let their zip and XML parsers' errors through.
            problem = (
                f"is not a readable {suffix_of(path) if suffix_of(path) in WORKBOOKS else '.xlsx'} "
                f"workbook ({type(error).__name__}). "
                "Save it again from Excel, without a password, or as CSV."
            )
            raise InputError.at(path, None, problem) from error


def _open(path: FilePath, stream: BinaryIO) -> Sheets:
    sheets = _xls(stream) if stream.read(len(OLE)) == OLE else _zipped(Archive(path, stream))
    if not sheets:
        raise InputError.at(path, None, "has no sheet with cells. Give a workbook that has one.")
    return sheets


def _zipped(archive: Archive) -> Sheets:
    if "word/document.xml" in archive:
        raise not_a_text_file(archive.path, ".docx")
    excel_library("openpyxl", "openpyxl")
    from .ods import Ods
    from .xlsx import Xlsx

    book = Ods(archive) if "content.xml" in archive else Xlsx(archive)
    return {title: partial(archive.metered, read) for title, read in book.sheets.items()}


def _xls(stream: BinaryIO) -> Sheets:
    stream.seek(0)
    excel_library("xlrd", "xlrd")
    excel_library("openpyxl", "openpyxl")
    from .xls import Xls

    return Xls(stream.read()).sheets


def _choose(path: FilePath, sheets: Sheets, is_header: IsHeader, name: str | None) -> str:
    if name is not None:
        fitting = [title for title in sheets if title.casefold() == name.casefold()]
    elif len(sheets) == 1:
        fitting = list(sheets)
    else:
        fitting = _fitting(path, sheets, is_header)
    if len(fitting) != 1:
        cause = "has several sheets" if fitting else f"has no sheet {name!r}"
        titles = ", ".join(fitting or sheets)
        raise InputError.at(path, None, f"{cause}. Choose one with --sheet: {titles}.")
    return fitting[0]


def _fitting(path: FilePath, sheets: Sheets, is_header: IsHeader) -> list[str]:
    tops = {title: list(islice(_rows(path, read()), HEADER_ROWS)) for title, read in sheets.items()}
    used = [title for title, top in tops.items() if top]
    fitting = [title for title in used if any(is_header(row.cells) for row in tops[title])]
    fitting = fitting or [title for title in used if _holds_sentences(tops[title])]
    if len(fitting) == 1 < len(used):
        warn(path, None, f"only the sheet {fitting[0]!r} is read. --sheet chooses another.")
    return fitting or used or list(sheets)[:1]


def _holds_sentences(rows: list[Row]) -> bool:
    return sum(any(len(words(cell)) >= _SENTENCE for cell in row.cells) for row in rows) > 1


def _rows(path: FilePath, sheet: Iterable[Row]) -> Iterator[Row]:
    for number, cells in sheet:
        if any(isinstance(cell, str) and len(cell) > LONGEST_RECORD for cell in cells):
            raise too_long(path, number)
        if filled_width(cells):
            yield Row(number, cells)
