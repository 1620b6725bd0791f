"""The rows of CSV and TSV: as RFC 4180 says, unless the file shows that it is broken."""

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice, tee

from ..cells import Row, filled_width, kind
from ..errors import FilePath, Tally
from ..text import LONGEST_RECORD, too_long

#: The delimiter of a one-column file, whose commas belong to the text: a noncharacter.
ONE_COLUMN = "\uffff"
#: The share of lines that must agree for them to be rows, and not the lines of one cell.
_MOST = 0.75
_LINES_TO_COMPARE = 50
#: How far to look for a sign that the file does not quote its cells.
_LINES_AHEAD = 1000
#: No cell holds this many whole rows of TSV; fewer suffice if both marks stand alone, as tokens.
_TEXT_ROWS, _TOKEN_ROWS = 8, 3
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
        self._has_bare_commas = self._is_misquoted = self._has_looked_ahead = False
        self.stray_quotes, self.doubtful_cells = Tally(), Tally()
        mark = re.escape(delimiter)
        self._loose_cells = re.compile(rf'"(.*?)"{mark}(?! )|([^{mark}]*){mark}').findall

    def __iter__(self) -> Iterator[Row]:
        while line := self._next_line():
            number, text = line
            cells = self._quoted(line) if '"' in text else self._split(text)
            # In one column, "" is how a writer tells an empty cell from a blank line.
            if filled_width(cells) or (self._width == len(cells) == 1 and '"' in text):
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
            cells = next(csv_rows(record, self._delimiter, strict=True))
            self._is_misquoted |= is_misquoted(taken, self._delimiter)
            if len(taken) == 1 or not self._has_swallowed_rows(taken, len(cells)):
                return cells
        except csv.Error:
            self._is_misquoted = True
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

    def _has_swallowed_rows(self, lines: list[Line], width: int) -> bool:
        """Whether a record of several lines is really rows between two stray quotation marks."""
        if self._delimiter == ONE_COLUMN:
            # One column gives no clue, except that this file does not seem to quote its cells.
            if self._has_bare_commas:
                self.doubtful_cells.add(lines[0][0])
            return False
        if not self._are_rows(lines):
            return False
        if self._width not in (0, 1, width) or self._is_misquoted_nearby():
            return True
        rows = [self._split(text) for _, text in lines if text.strip()]
        if any(len(cells) != width for cells in rows):
            return False
        # TSV's own standard has no quoting, and by that standard these rows are valid too.
        are_tokens = ('"', '"') in zip(rows[0], rows[-1], strict=True)
        enough = _TOKEN_ROWS if are_tokens else _TEXT_ROWS
        if self._delimiter == "\t" and len(rows) >= enough:
            self._is_misquoted = True
            return True
        self.doubtful_cells.add(lines[0][0])
        return False

    def _is_misquoted_nearby(self) -> bool:
        if not self._has_looked_ahead:
            self._has_looked_ahead = True
            self._lines, ahead = tee(self._lines)
            self._is_misquoted |= is_misquoted(islice(ahead, _LINES_AHEAD), self._delimiter)
        return self._is_misquoted

    def _are_rows(self, lines: list[Line]) -> bool:
        """Whether each of these lines looks like a whole row."""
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


def csv_rows(lines: Iterable[str], delimiter: str, strict: bool = False) -> Iterator[list[str]]:
    # We refuse long records ourselves, with their row.
    csv.field_size_limit(max(csv.field_size_limit(), 2**31 - 1))
    return csv.reader(lines, delimiter=delimiter, strict=strict)


def is_misquoted(lines: Iterable[Line], delimiter: str) -> bool:
    """Whether a quotation mark stands where RFC 4180 allows none. The last cell may be open."""
    unquoted = "".join(["\n", *(text for _, text in lines), "\n"]).split('"')[::2]
    edges = delimiter + "\r\n"
    return any(part[0] not in edges or part[-1] not in edges for part in unquoted if part)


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
