"""Writing the input's table again, with the new columns. No cell ever becomes a formula."""

import codecs
import csv
import io
import math
import re
import tempfile
import warnings
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from typing import Any, BinaryIO

from ..atomic import encode
from ..cells import as_text, label
from ..delimited import ONE_COLUMN
from ..errors import InputError, counted
from ..records import Record, Result, Source
from ..workbook import excel_library
from .streams import WriteOptions, Writer, as_json, new_cells

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]").match
_NUMBER = re.compile(r"[+-]?\d[\d.,]*(?:[eE][+-]?\d+)?%?|-").fullmatch
#: A spreadsheet splits at one of these, as its settings say, whichever the file was written with.
_DELIMITERS = ",;\t"
_EXCEL_CELL, _EXCEL_ROWS, _EXCEL_COLUMNS = 32_767, 1_048_576, 16_384
_DATE_FORMATS = {
    date: "yyyy-mm-dd",
    datetime: "yyyy-mm-dd h:mm:ss",
    time: "h:mm:ss",
    timedelta: "[hh]:mm:ss",
}


class TableWriter(Writer):
    _header: list[Any] | None = None

    def begin(self, source: Source) -> None:
        super().begin(source)
        if source.every_field:
            source.header = source.every_field()
        for name in self.options.columns:
            if label(name) in map(label, source.header):
                raise self.name_taken(name)
        if self._header is None:
            self._header = source.header
            self._start(source)
            if source.has_header:
                self._row([*source.header, *self.options.columns], 0)
        elif list(map(label, source.header)) != list(map(label, self._header)):
            problem = "has other columns than the file before it. Give -o a folder."
            raise InputError.at(source.path, None, problem)

    def write(self, record: Record, result: Result) -> None:
        values = record.values
        if isinstance(values, dict):
            if extra := sorted(values.keys() - set(self.source.header)):
                problem = f"has a field {extra[0]!r} that the first rows lack. Write to .jsonl."
                raise InputError.at(self.source.path, record.row, problem)
            values = list(map(values.get, self.source.header))
        cells = [
            as_json(cell)[0] if isinstance(cell, dict | list) else cell
            for cell in (*values, *new_cells(record, result))
        ]
        self._row(cells, record.row)

    def _start(self, source: Source) -> None:
        raise NotImplementedError

    def _row(self, cells: list[Any], number: int) -> None:
        raise NotImplementedError


class DelimitedWriter(TableWriter):
    _guarded = 0

    def _start(self, source: Source) -> None:
        delimiter = source.delimiter if source.delimiter not in (None, ONE_COLUMN) else ","
        if self.options.suffix == ".tsv" or (source.format == "tsv" and not self.options.suffix):
            delimiter = "\t"
        elif self.options.suffix == ".csv" and source.format == "tsv":
            delimiter = ","
        self._line = io.StringIO()
        # With both characters in the terminator, a lone CR or LF in a cell gets quoted.
        self._csv = csv.writer(self._line, delimiter=delimiter or ",", lineterminator="\r\n")
        self._inner_formula = _inner_formula(self._csv.dialect.delimiter)
        # Excel reads UTF-8 only with a byte-order mark, so a file that came from Excel gets one.
        from_excel = source.file is None or source.file.encoding != "utf-8" or delimiter == ";"
        if self.options.suffix and from_excel and source.format != "text":
            self.stream.write(codecs.BOM_UTF8)

    def _row(self, cells: list[Any], number: int) -> None:
        self._line.seek(0)
        self._line.truncate()
        texts = list(map(as_text, cells))
        if self.options.formula_guard:
            for index, text in enumerate(texts):
                front = "'" if _FORMULA(text) and not _NUMBER(text) else ""
                texts[index] = front + self._inner_formula.sub(r"\g<0>'", text)
                self._guarded += texts[index] != text
        self._csv.writerow(texts)
        self.stream.write(encode(self._line.getvalue()[:-2] + "\n"))

    def finish(self) -> None:
        if self._guarded:
            warnings.warn(
                f"{counted(self._guarded, 'cell')} got an apostrophe, so that a "
                "spreadsheet does not take =, +, - or @ for a formula. "
                "--no-formula-guard turns this off.",
                stacklevel=2,
            )


def _inner_formula(delimiter: str) -> re.Pattern[str]:
    """Finds where a spreadsheet that expects another delimiter would start a formula in a cell.

    Such a spreadsheet does not see the cell's quotation marks, so it splits at line breaks too.
    """
    breaks = _DELIMITERS.replace(delimiter, "") + "\r\n"
    return re.compile(rf'[{breaks}](?=(?:"|[^\S{breaks}])*[=+\-@])')


class WorkbookWriter(TableWriter):
    def __init__(self, stream: BinaryIO, options: WriteOptions) -> None:
        super().__init__(stream, options)
        self._library = excel_library("xlsxwriter", "XlsxWriter")
        # The rows wait on disk, in files that XlsxWriter would leave behind after a failure.
        self._folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._output = _Detachable(stream)
        settings = {"constant_memory": True, "tmpdir": self._folder.name, "use_zip64": True}
        self._book = self._library.Workbook(self._output, settings)
        self._sheet = self._book.add_worksheet("Sheet")
        self._formats = {
            kind: self._book.add_format({"num_format": code})
            for kind, code in _DATE_FORMATS.items()
        }
        self._rows = 0

    def _start(self, source: Source) -> None:
        """A sheet needs no preamble."""

    def _row(self, cells: list[Any], number: int) -> None:
        if self._rows == _EXCEL_ROWS or len(cells) > _EXCEL_COLUMNS:
            limit = f"{_EXCEL_ROWS:,} rows and {_EXCEL_COLUMNS:,} columns"
            raise InputError.at(
                self.source.path, number, f"Excel holds only {limit}. Write to .csv."
            )
        for column, value in enumerate(cells):
            if isinstance(value, datetime) and value.time() == time():
                value = value.date()
            if isinstance(value, bool):
                self._sheet.write_boolean(self._rows, column, value)
            elif type(value) in _DATE_FORMATS:
                self._sheet.write_datetime(self._rows, column, value, self._formats[type(value)])
            elif _fits_number(value):
                self._sheet.write_number(self._rows, column, value)
            elif text := as_text(value):
                self._sheet.write_string(self._rows, column, self._storable(text, number))
        self._rows += 1

    def _storable(self, text: str, number: int) -> str:
        # A carriage return would be stored as an escape, which pandas shows as "_x000D_".
        text = encode(text).decode().replace("\r\n", "\n").replace("\r", "\n")
        if len(text) > _EXCEL_CELL:
            problem = f"an Excel cell holds only {_EXCEL_CELL:,} characters. Write to .csv."
            raise InputError.at(self.source.path, number, problem)
        return text

    def finish(self) -> None:
        try:
            self._book.close()
        except self._library.exceptions.FileCreateError as error:
            raise error.args[0] from None
        self._folder.cleanup()

    def abandon(self) -> None:
        self._output.detach()
        with suppress(OSError):
            self._sheet.row_data_fh.close()
        self._folder.cleanup()


def _fits_number(value: Any) -> bool:
    """Excel keeps 15 digits, and would round off a tweet's id."""
    if isinstance(value, float):
        return math.isfinite(value)
    return isinstance(value, int) and abs(value) < 10**15


class _Detachable:
    """A zip file that fails halfway writes its index when it is collected. By then ours is shut."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def detach(self) -> None:
        self._stream = io.BytesIO()
