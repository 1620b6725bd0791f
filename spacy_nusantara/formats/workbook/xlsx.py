"""The sheets of an .xlsx file, read cell by cell. Importing this needs openpyxl.

openpyxl knows which number formats mean dates. Its reader is not used, because it refuses a
workbook for a flaw in its fonts or fills, keeps a trace of every row, and cannot tell a formula
with no stored value from an empty cell. calamine holds a whole sheet, and drops values like #N/A.
"""

import posixpath
import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel, from_ISO8601

from ..cells import Row
from ..errors import Tally
from .archive import CHARACTERS_PER_CELL, COLUMNS, Archive, local_name

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


class Xlsx:
    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        book = dict(self._links("").values()).get("officeDocument", "xl/workbook.xml")
        links = self._links(book)
        #: Each sheet's title, and the function that reads it.
        self.sheets: dict[str, Callable[[], Iterator[Row]]] = {}
        self._epoch, self._is_uncalculated = WINDOWS_EPOCH, False
        for name, element in archive.elements(book):
            if name == "sheet":
                link = next(value for key, value in element.items() if local_name(key) == "id")
                kind, part = links.get(link, ("", ""))
                if kind == "worksheet":
                    self.sheets[element.get("name", "")] = partial(self._rows, part)
            elif name == "workbookPr" and element.get("date1904") in _TRUE:
                self._epoch = MAC_EPOCH
            elif name == "calcPr":
                self._is_uncalculated = element.get("fullCalcOnLoad") in _TRUE
        parts = dict(links.values())
        self._strings = list(self._shared(parts.get("sharedStrings", "xl/sharedStrings.xml")))
        self._dates = self._date_styles(parts.get("styles", "xl/styles.xml"))

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by the link's id."""
        folder, name = posixpath.split(part)
        listing, links = posixpath.join(folder, "_rels", f"{name}.rels"), {}
        for _, link in self._archive.elements(listing) if listing in self._archive else ():
            target = posixpath.join(folder, link.get("Target", "").replace("\\", "/"))
            target = posixpath.normpath(target)
            target = target if target in self._archive else unquote(target)
            if target in self._archive:
                links[link.get("Id", "")] = posixpath.basename(link.get("Type", "")), target
        return links

    def _shared(self, part: str) -> Iterator[str]:
        for name, element in self._archive.elements(part, ["si"]) if part in self._archive else ():
            if name == "si":
                text = _text(element)
                self._archive.spend(len(text) // CHARACTERS_PER_CELL)
                yield text

    def _date_styles(self, part: str) -> dict[int, bool]:
        """The number of each style that shows a date or a time, and whether it is a duration."""
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        styles: list[str] = []
        if part in self._archive:
            for name, element in self._archive.elements(part, ["numFmts", "cellXfs"]):
                if name == "numFmts":
                    codes |= {e.get("numFmtId", ""): e.get("formatCode", "") for e in element}
                elif name == "cellXfs":
                    styles = [style.get("numFmtId", "") for style in element]
        dates = {key: is_timedelta_format(c) for key, c in codes.items() if is_date_format(c)}
        return {number: dates[key] for number, key in enumerate(styles) if key in dates}

    def _rows(self, part: str) -> Iterator[Row]:
        number, column, unstored = 0, 0, Tally()
        cells: list[Any] = []
        for name, element in self._archive.elements(part, ["c"]):
            if name == "c":
                place = element.get("r", "").rstrip("0123456789")
                column = column_index_from_string(place) if place else column + 1
                if column > COLUMNS:
                    raise self._archive.too_large(number)
                if not len(element):
                    continue
                value = self._value(element)
                if value in (None, 0) and (formula := self._unstored(element, value)):
                    value = formula
                    unstored.add(number)
                if value not in (None, ""):
                    cells += [None] * (column - len(cells))
                    cells[column - 1] = value
            elif name == "row":
                if cells:
                    yield Row(number, cells)
                number, column, cells = int(float(element.get("r", number + 1))), 0, []
        if cells:
            yield Row(number, cells)
        remedy = "Its own text is read. If it is meant as a formula, save the file again in Excel."
        unstored.report(self._archive.path, "a formula with no stored value", remedy)

    def _unstored(self, cell: Element, value: Any) -> str | None:
        """pandas writes a tweet that starts with "=" as a formula, with no value or with 0."""
        formula = cell.find(cell.tag[:-1] + "f")
        # A formula whose result is the empty text has the type "str".
        if formula is None or cell.get("t") == "str":
            return None
        if value is not None and not (self._is_uncalculated and formula.get("t") != "shared"):
            return None
        text = f"={formula.text or ''}"
        return f"{{{text}}}" if formula.get("t") == "array" else text

    def _value(self, cell: Element) -> Any:
        kind, namespace = cell.get("t", "n"), cell.tag[:-1]
        if kind == "inlineStr":
            inline = cell.find(namespace + "is")
            return None if inline is None else _text(inline)
        value = cell.findtext(namespace + "v")
        if not value:
            return None
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            return self._number(value, int(cell.get("s") or 0))
        if kind == "b":
            return value in _TRUE
        return from_ISO8601(value) if kind == "d" else _unescape(value)

    def _number(self, text: str, style: int) -> Any:
        number = int(text) if text.lstrip("-").isdecimal() else float(text)
        if style not in self._dates:
            return number
        try:
            return from_excel(number, self._epoch, timedelta=self._dates[style])
        except (OverflowError, ValueError):  # An id in a column of dates.
            return number


def _text(string: Element) -> str:
    """The text of an ``si`` or ``is`` element. Text in several fonts is stored in runs."""
    namespace = string.tag[:-2]
    runs = [string, *string.findall(namespace + "r")]
    return _unescape("".join([run.findtext(namespace + "t", "") for run in runs]))


def _unescape(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    # An emoji is escaped as two halves.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
