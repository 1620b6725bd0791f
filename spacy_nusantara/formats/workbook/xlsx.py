"""The sheets of an .xlsx file, read row by row. Importing this needs openpyxl.

openpyxl finds the sheets and knows which styles mean dates. The cells are read here, because its
own reader keeps a trace of every row, cannot tell a formula with no stored value from an empty
cell, and drops the mark that tells the text "_x000D_" from an escape.
"""

import re
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any, BinaryIO
from xml.etree.ElementTree import Element

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import Stylesheet
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import from_excel, from_ISO8601
from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS, SHEET_MAIN_NS
from openpyxl.xml.functions import fromstring, iterparse

from ..cells import Row
from ..errors import FilePath, Tally

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_STRINGS, _STRING, _INLINE, _RUN, _TEXT, _ROWS, _ROW, _VALUE, _FORMULA = (
    f"{{{SHEET_MAIN_NS}}}{tag}"
    for tag in ("sst", "si", "is", "r", "t", "sheetData", "row", "v", "f")
)


class Xlsx:
    def __init__(self, path: FilePath, stream: BinaryIO) -> None:
        self._path = path
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about parts that we do not read
            reader = ExcelReader(stream, read_only=True, keep_links=False)
            reader.read_manifest()
            reader.read_workbook()
            self._archive, self._epoch = reader.archive, reader.wb.epoch
            #: Each sheet's title, and the function that reads it.
            self.sheets: dict[str, Callable[[], Iterator[Row]]] = {
                sheet.name: partial(self._rows, link.target)
                for sheet, link in reader.parser.find_sheets()
                if link.target in reader.valid_files and "chartsheet" not in link.Type
            }
            styles = Stylesheet()
            if ARC_STYLE in reader.valid_files:
                styles = Stylesheet.from_tree(fromstring(self._archive.read(ARC_STYLE)))
        self._dates, self._durations = styles.date_formats, styles.timedelta_formats
        self._strings: list[str] = []
        if part := reader.package.find(SHARED_STRINGS):
            with self._archive.open(part.PartName[1:]) as source:
                self._strings = list(map(_text, _children(source, _STRINGS, _STRING)))

    def _rows(self, part: str) -> Iterator[Row]:
        number, unstored = 0, Tally()
        with self._archive.open(part) as source:
            for row in _children(source, _ROWS, _ROW):
                number = int(float(row.get("r", number + 1)))
                cells: list[Any] = []
                is_unstored = False
                for cell in row:
                    if place := cell.get("r"):
                        skipped = column_index_from_string(place.rstrip("0123456789")) - 1
                        cells += [None] * (skipped - len(cells))
                    value = self._value(cell)
                    # A formula whose result is the empty text has the type "str".
                    if value is None and cell.find(_FORMULA) is not None and cell.get("t") != "str":
                        # pandas writes a tweet that starts with "=" as a formula, so keep the text.
                        value, is_unstored = f"={cell.findtext(_FORMULA)}", True
                    cells.append(value)
                if is_unstored:
                    unstored.add(number)
                yield Row(number, cells)
        remedy = "Its own text is read. To store the values, open the file in Excel and save it."
        unstored.report(self._path, "a formula with no stored value", remedy)

    def _value(self, cell: Element) -> Any:
        kind = cell.get("t", "n")
        if kind == "inlineStr":
            inline = cell.find(_INLINE)
            return None if inline is None else _text(inline)
        value = cell.findtext(_VALUE)
        if not value:
            return None
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            return self._number(value, int(cell.get("s") or 0))
        if kind == "b":
            return value in ("1", "true")
        return from_ISO8601(value) if kind == "d" else _unescape(value)

    def _number(self, text: str, style: int) -> Any:
        number = int(text) if text.lstrip("-").isdecimal() else float(text)
        if style not in self._dates:
            return number
        try:
            return from_excel(number, self._epoch, timedelta=style in self._durations)
        except (OverflowError, ValueError):  # An id in a column of dates.
            return number


def _children(source: IO[bytes], parent_tag: str, tag: str) -> Iterator[Element]:
    """Each element is whole when the next one starts, and is let go after its turn."""
    parent, previous = Element(parent_tag), None
    for _, element in iterparse(source, ("start",)):
        if element.tag == tag:
            if previous is not None:
                yield previous
                parent.remove(previous)
            previous = element
        elif element.tag == parent_tag:
            parent = element
    if previous is not None:
        yield previous


def _text(string: Element) -> str:
    """Text in several fonts is stored in runs."""
    text = string.findtext(_TEXT, "")
    for run in string.findall(_RUN):
        text += run.findtext(_TEXT, "")
    return _unescape(text)


def _unescape(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # An emoji is escaped as two halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
