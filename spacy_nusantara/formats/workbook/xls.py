"""The sheets of an .xls file, the format of Excel 97 to 2003. Importing this needs xlrd."""

import io
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import xlrd
from xlrd.xldate import xldate_as_datetime

from ..cells import Row, as_stored


class Xls:
    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),  # or else standard output
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # of the kind that PHP's libraries write
        )
        #: Each sheet's title, and the function that reads it.
        self.sheets: dict[str, Callable[[], Iterator[Row]]] = {
            title: partial(self._rows, title) for title in self._book.sheet_names()
        }

    def _rows(self, title: str) -> Iterator[Row]:
        sheet = self._book.sheet_by_name(title)
        self._book.unload_sheet(title)  # so that only one is held at a time
        for index in range(sheet.nrows):
            cells = map(self._value, sheet.row_types(index), sheet.row_values(index))
            yield Row(index + 1, list(cells))

    def _value(self, kind: int, value: Any) -> Any:
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(value)
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(value)
        if kind == xlrd.XL_CELL_DATE:
            try:
                moment = xldate_as_datetime(value, self._book.datemode)
            except (OverflowError, ValueError):  # An id in a column of dates.
                return as_stored(value)
            return moment.time() if 0 <= value < 1 else moment
        return as_stored(value)
