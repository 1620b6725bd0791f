"""The sheets of an .xls file, the format of Excel 97 to 2003. Importing this needs xlrd.

It needs openpyxl too, which knows the number formats that mean a duration.
"""

import io
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import xlrd
from openpyxl.styles.numbers import is_timedelta_format
from openpyxl.utils.datetime import from_excel
from xlrd.xldate import xldate_as_datetime

from ..cells import Row, as_stored


class Xls:
    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),  # or else standard output
            formatting_info=True,  # or else a duration looks like a date
            on_demand=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # of the kind that PHP's libraries write
        )
        formats = self._book.format_map
        durations = {key for key in formats if is_timedelta_format(formats[key].format_str)}
        self._duration_styles = {
            s.xf_index for s in self._book.xf_list if s.format_key in durations
        }
        #: Each sheet's title, and the function that reads it.
        self.sheets: dict[str, Callable[[], Iterator[Row]]] = {
            title: partial(self._rows, title) for title in self._book.sheet_names()
        }

    def _rows(self, title: str) -> Iterator[Row]:
        sheet = self._book.sheet_by_name(title)
        self._book.unload_sheet(title)  # so that only one is held at a time
        for index in range(sheet.nrows):
            cells = list(map(self._value, sheet.row(index)))
            while cells and cells[-1] is None:  # These cells have only a colour or a border.
                cells.pop()
            yield Row(index + 1, cells)

    def _value(self, cell: xlrd.sheet.Cell) -> Any:
        kind, value = cell.ctype, cell.value
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(value)
        if kind == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(value)
        with suppress(OverflowError, ValueError):  # An id in a column of dates stays a number.
            if isinstance(value, float) and cell.xf_index in self._duration_styles:
                return from_excel(value, timedelta=True)
            if kind == xlrd.XL_CELL_DATE:
                moment = xldate_as_datetime(value, self._book.datemode)
                return moment.time() if 0 <= value < 1 else moment
        return as_stored(value)
