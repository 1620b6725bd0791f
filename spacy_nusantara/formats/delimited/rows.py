"""The rows of CSV and TSV, stray quotation marks and all."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator

from ..cells import Row, filled_width, kind
from ..errors import FilePath, Tally
from ..text import LONGEST_RECORD, too_long

#: The delimiter of a one-column file, whose commas belong to the text.
ONE_COLUMN = "\x1f"
#: The share of lines that must agree for them to be rows, and not the lines of one cell.
_MOST = 0.75
_LINES_TO_COMPARE = 50
#: A column of classes has each of its values this often, on average.
_REPEATS = 2
#: The second mark opens a quotation, so the first is not text, as it is in ``"enak" katanya``.
_NESTED_QUOTE = re.compile(r'"(?:[^"]*[\s(:])?".').match

Line = tuple[int, str]


class DelimitedRows:
    """Iterates once over the rows that are not blank."""

    def __init__(self, path: FilePath, lines: Iterable[Line], delimiter: str) -> None:
        self._path = path
        self._lines = iter(lines)
        self._delimiter = delimiter
        #: Lines that a stray quotation mark swallowed, to be read again.
        self._again: deque[Line] = deque()
        #: The cells in the row before, and in the narrowest row that is more than a title.
        self._width = self._least = 0
        self._has_bare_commas = False
        self.stray_quotes, self.doubtful_cells = Tally(), Tally()
        mark = re.escape(delimiter)
        self._loose_cells = re.compile(rf'"(.*?)"{mark}(?! )|([^{mark}]*){mark}').findall

    def __iter__(self) -> Iterator[Row]:
        csv.field_size_limit(max(csv.field_size_limit(), 2 * LONGEST_RECORD))
        while line := self._next_line():
            number, text = line
            cells = self._quoted(line) if '"' in text else self._split(text)
            if filled_width(cells):
                self._width = width = len(cells)
                if width > 1:
                    self._least = min(self._least or width, width)
                elif "," in text and text[0] != '"':
                    self._has_bare_commas = True
                yield Row(number, cells)

    def _next_line(self) -> Line | None:
        return self._again.popleft() if self._again else next(self._lines, None)

    def _split(self, text: str) -> list[str]:
        return text.rstrip("\r\n").split(self._delimiter)

    def _quoted(self, first: Line) -> list[str]:
        taken = [first]
        record = self._record_lines(taken)
        try:
            cells = next(csv.reader(record, delimiter=self._delimiter, strict=True))
            if len(taken) == 1:
                return cells
            if not self._are_rows(taken):
                # One column gives no clue, except that this file does not seem to quote its cells.
                if self._delimiter == ONE_COLUMN and self._has_bare_commas:
                    self.doubtful_cells.add(first[0])
                return cells
        except csv.Error:
            pass
        self._again.extend(taken[1:])
        number, text = first
        cells = self._split(text)
        # Scraped TSV does not quote, so there a quotation mark is just text.
        if self._delimiter in ("\t", ONE_COLUMN):
            return cells
        if len(taken) > 1 or text.count('"') % 2 or len(cells) > self._width > 0:
            self.stray_quotes.add(number)
        loose = self._loosely(text, cells)
        if len(cells) != self._width:
            return loose
        return loose if len(loose) == len(cells) and any(map(_NESTED_QUOTE, cells)) else cells

    def _record_lines(self, taken: list[Line]) -> Iterator[str]:
        size = len(taken[0][1])
        yield taken[0][1]
        # Only the last of the swallowed lines may open a long cell, which keeps reading linear.
        if self._again:
            return
        for line in self._lines:
            taken.append(line)
            size += len(line[1])
            if size > LONGEST_RECORD:
                if self._are_rows(taken):
                    return
                raise too_long(self._path, taken[0][0])
            yield line[1]

    def _are_rows(self, lines: list[Line]) -> bool:
        """Whether these lines are whole rows between two stray quotation marks."""
        rows = [self._split(text) for _, text in lines[:_LINES_TO_COMPARE] if text.strip()]
        if self._delimiter == "\t" and all(len(cells) == self._width > 1 for cells in rows):
            return True
        # Rows have, say, a number first or a class last. The lines of one cell do not.
        whole = [len(cells) >= max(self._least, 2) for cells in rows]
        if all(whole) and has_classes(rows):
            return True
        marks = [
            _row_marks(c) if is_whole else set() for c, is_whole in zip(rows, whole, strict=True)
        ]
        return len(rows) > 1 and any(
            sum(mark in found for found in marks) >= _MOST * len(rows)
            for mark in marks[0] & marks[-1]
        )

    def _loosely(self, text: str, cells: list[str]) -> list[str]:
        """Reads ``1,"katanya "enak", lho",5``, whose writer did not double the inner marks."""
        # With no closing mark after it, each opening one would be a search to the line's end.
        if sum(cell.startswith('"') for cell in cells) > _LINES_TO_COMPARE:
            return cells
        found = self._loose_cells(text.rstrip("\r\n") + self._delimiter)
        return [quoted.replace('""', '"') or bare for quoted, bare in found]


def has_classes(rows: list[list[str]]) -> bool:
    """Whether the first or the last cells are a few single words, such as marah and senang."""
    ends = ([cells[index] for cells in rows] for index in (0, -1))
    return len(rows) > _REPEATS and any(
        all(map(str.isalpha, cells)) and _REPEATS * len(set(cells)) <= len(cells) for cells in ends
    )


def _row_marks(cells: list[str]) -> set[tuple[str, str]]:
    ends = {"first": cells[0], "last": cells[-1], "last filled": cells[filled_width(cells) - 1]}
    ends |= {str(index): cell for index, cell in enumerate(cells) if cell[:1].isalpha()}
    return {(place, shape) for place, cell in ends.items() if (shape := kind(cell))}
