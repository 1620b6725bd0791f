"""The sheets of an .ods file. Importing this needs openpyxl, which reads ISO dates.

calamine is not used, because it lays out the whole rectangle up to a sheet's last cell, and
aborts the process if that is too large.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from openpyxl.utils.datetime import from_ISO8601

from ..cells import Row, as_stored
from .archive import CHARACTERS_PER_CELL, COLUMNS, Archive, local_name

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text")
)
_CELLS = ("table-cell", "covered-table-cell")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}

#: A cell's column, how often it is repeated, and its value.
_Cells = tuple[int, int, Any]
#: The numbers of some equal rows, and their cells.
_Run = tuple[range, list[_Cells]]


class Ods:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        #: Each sheet's title, and the function that reads it.
        self.sheets: dict[str, Callable[[], Iterator[Row]]] = {}
        runs: list[_Run] = []
        cells: list[_Cells] = []
        rows, column = range(1), 0
        inner: set[Element] = set()
        for name, element in archive.elements("content.xml", _CELLS):
            if element in inner:  # A chart in a cell may have a table of its own.
                continue
            if name in _CELLS:
                inner = set(element.iter())
                repeats = _count(element, _TABLE + "number-columns-repeated")
                value = self._value(element)
                # The empty cells at a row's end may be repeated past the last column.
                if column + repeats * (value is not None) > COLUMNS:
                    raise archive.too_large(rows.start)
                if value is not None:
                    if len(rows) > archive.most_cells:
                        raise archive.too_large(rows.start)
                    if not cells:
                        runs.append((rows, cells))
                    cells.append((column, repeats, value))
                column += repeats
            elif name == "table-row":
                rows = range(
                    rows.stop, rows.stop + _count(element, _TABLE + "number-rows-repeated")
                )
                cells, column = [], 0
            elif name == "table" and (title := element.get(_TABLE + "name")) is not None:
                runs, rows = [], range(1)
                self.sheets[title] = partial(_rows, runs)

    def _value(self, cell: Element) -> Any:
        kind = cell.get(_OFFICE + "value-type")
        with suppress(KeyError, ValueError):  # The cell also has its text, as it is shown.
            if kind in ("float", "percentage", "currency"):
                return as_stored(float(cell.attrib[_OFFICE + "value"]))
            if kind == "boolean":
                return cell.attrib[_OFFICE + "boolean-value"].lower() == "true"
            if kind in ("date", "time"):
                value = from_ISO8601(cell.attrib[f"{_OFFICE}{kind}-value"])
                is_time_of_day = isinstance(value, timedelta) and value.days == 0
                return (datetime.min + value).time() if is_time_of_day else value
        text = "\n".join(map(self._text, cell.findall(_TEXT + "p")))
        text = cell.get(_OFFICE + "string-value") or text
        self._archive.spend(len(text) // CHARACTERS_PER_CELL)
        return text or None

    def _text(self, element: Element) -> str:
        if element.tag == _OFFICE + "annotation":  # It is a comment on the text.
            return ""
        if space := _SPACES.get(local_name(element.tag)):
            count = _count(element, _TEXT + "c")
            self._archive.spend(count)
            return space * count
        inner = [self._text(child) + (child.tail or "") for child in element]
        return "".join([element.text or "", *inner])


def _count(element: Element, attribute: str) -> int:
    return max(int(element.get(attribute, 1)), 1)


def _rows(runs: list[_Run]) -> Iterator[Row]:
    for numbers, cells in runs:
        values: list[Any] = []
        for column, repeats, value in cells:
            values += [None] * (column - len(values)) + [value] * repeats
        yield from (Row(number, list(values)) for number in numbers)
