"""Tables, from CSV, TSV or a workbook: finding the header under whatever stands above it."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain, islice, takewhile
from typing import Any

from .cells import SAMPLE_ROWS, Row, as_text, is_blank, label
from .delimited import read_delimited
from .errors import FilePath, warn
from .guessing.headers import HEADER_ROWS, IsHeader
from .text import TextFile
from .workbook import is_workbook, read_workbook


class Table:
    """`rows` follow the `header`, which is None if `is_header` accepts no row at the top."""

    def __init__(
        self,
        path: FilePath,
        rows: Iterable[Row],
        is_header: IsHeader,
        delimiter: str | None = None,
        file: TextFile | None = None,
        is_misquoted: bool = False,
    ) -> None:
        self.path = path
        #: Both are None for a workbook.
        self.delimiter, self.file = delimiter, file
        self._is_misquoted = is_misquoted
        self._rest = iter(rows)
        self._sample = list(islice(self._rest, SAMPLE_ROWS))
        self._top = top = self._sample[:HEADER_ROWS]
        self.header: list[Any] | None = None
        at = next((i for i, row in enumerate(top) if is_header(row.cells)), None)
        # A label below the first row of the table proper is just a word in the data.
        if at is not None and at <= self._first_full_row(_filled(top[at])):
            self.start_at(at, has_header=True)
            if at and _filled(top[at]) == 1 and top[at].number == at + 1:
                warn(
                    path,
                    1,
                    "is taken for a title, as a header follows. If it is data, move it down.",
                )
        else:
            self.start_at(self._first_full_row(2), has_header=False)

    @classmethod
    def open(
        cls,
        path: FilePath,
        is_header: IsHeader,
        *,
        encoding: str | None = None,
        delimiter: str | None = None,
        sheet: str | None = None,
        prose: bool = False,
    ) -> "Table":
        if is_workbook(path):
            return cls(path, read_workbook(path, is_header, sheet), is_header)
        file = TextFile(path, encoding)
        delimiter, rows, is_misquoted = read_delimited(file, is_header, delimiter, prose)
        return cls(path, rows, is_header, delimiter, file, is_misquoted)

    def start_at(self, titles: int, has_header: bool) -> None:
        """Skip this many rows, and take the next one as the header or as the first record."""
        self.titles = titles
        self.header = self._sample[titles].cells if has_header and self._sample else None

    @property
    def sample(self) -> list[Row]:
        """The first of the rows."""
        return self._sample[self.titles + (self.header is not None) :]

    @property
    def rows(self) -> Iterator[Row]:
        return chain(self.sample, self._rest)

    @property
    def is_valid(self) -> bool:
        """Whether the header and the first rows are quoted and counted as RFC 4180 says."""
        widths = {len(row.cells) for row in self._sample[self.titles :]}
        return len(widths) == 1 and not self._is_misquoted

    @property
    def is_longer_than_sample(self) -> bool:
        return len(self._sample) == SAMPLE_ROWS

    def column(self, labels: Collection[str]) -> int | None:
        return next((i for i, cell in enumerate(self.header or ()) if label(cell) in labels), None)

    def _first_full_row(self, cells: int) -> int:
        """A title fills fewer cells than the table under it."""
        if all(len(row.cells) == 1 for row in self._top):
            # In one column a title is a line of several words: one such, or all before a gap.
            titles = list(takewhile(lambda row: " " in as_text(row.cells[0]).strip(), self._top))
            gaps = [i for i, row in enumerate(self._top[: len(titles) + 1]) if row.number > i + 1]
            return min(len(titles), max([*gaps[:1], 1])) if cells == 1 else 0
        # A title starts in the first cell; pandas leaves that cell of a header empty.
        full = (_filled(row) + is_blank(row.cells[0]) >= max(cells, 2) for row in self._top)
        return next((i for i, is_full in enumerate(full) if is_full), 0)


def _filled(row: Row) -> int:
    return sum(not is_blank(cell) for cell in row.cells)
