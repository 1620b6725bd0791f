"""Rows with too many or too few cells, fitted to their table without the loss of a cell."""

from collections import Counter
from typing import Any

from .cells import Row, as_text, column_of, filled_width, is_blank, kind, label
from .errors import FilePath, Tally
from .tables import Table

#: The share of rows that must reach a column for it to be the table's own.
_MOST = 0.6
_FEW = 0.05
#: Joins a workbook's cells, which have no delimiter.
_BETWEEN_CELLS = " | "


def usual_width(rows: list[Row]) -> int:
    """How many columns most of the rows fill."""
    widths = sorted(filled_width(row.cells) for row in rows)
    return widths[int((1 - _MOST) * len(widths))] if widths else 0


def with_whole_sentences(table: Table) -> list[Row]:
    """For guessing: the sample with cut sentences put together, if that makes it more even."""
    rows, delimiter = table.sample, table.delimiter
    if delimiter in (None, "\t") or table.is_valid:
        return rows
    mended = [Row(number, _whole_sentences(cells, str(delimiter))) for number, cells in rows]
    return max(rows, mended, key=_evenness)


def _whole_sentences(cells: list[str], delimiter: str) -> list[str]:
    pieces = [cells[:1]]
    for cell in cells[1:]:
        if cell.startswith(" ") and not kind(pieces[-1][0]):
            pieces[-1].append(cell)
        else:
            pieces.append([cell])
    return list(map(delimiter.join, pieces))


def _evenness(rows: list[Row]) -> int:
    return max(Counter(filled_width(row.cells) for row in rows).values(), default=0)


class RowFitter:
    """A row is too long either as its text holds the delimiter, or as it has more to say."""

    def __init__(self, table: Table, width: int, text: int) -> None:
        self.text = text
        self._delimiter = table.delimiter
        self._expected = width
        sample, whole = table.sample, with_whole_sentences(table)
        #: Rows with this many cells are valid, and stay as they are.
        self._valid = len(sample[0].cells) if sample and table.delimiter and table.is_valid else 0
        regular = [row for row in whole if filled_width(row.cells) <= width]
        self._shapes = [
            {_shape(cell) for cell in column_of(regular, i) if not is_blank(cell)}
            for i in range(width)
        ]
        long = [row.cells for row in sample if filled_width(row.cells) > width]
        self._surplus = Counter(label(cells[width]) for cells in long)
        # If short rows are padded too, what follows the text is a column that is often empty.
        is_padded = all(len(row.cells) > width for row in sample)
        self._has_more_columns = is_padded and bool(regular) and len(long) > _FEW * len(sample)
        # Other cells in the first rows get columns of their own. Later it is too late for that.
        kept = [cells for cells in long if self._valid or not self._is_cut_text(cells)]
        self.width = max(
            [width, self._valid * table.is_longer_than_sample, *map(filled_width, kept)]
        )
        self._joined, self._appended, self._short = Tally(), Tally(), Tally()
        self._spilt = Tally()

    def fit(self, row: Row) -> tuple[list[Any], Any]:
        """Exactly `width` cells, and the text among them."""
        number, cells = row
        if len(cells) == self._expected == self.width:
            return cells, cells[self.text]
        filled = filled_width(cells)
        is_cut = filled > self._expected and self._is_cut_text(cells)
        if len(cells) == self._valid:
            if is_cut:
                self._spilt.add(number)
        elif is_cut:
            self._joined.add(number)
            cells = self._join(cells, self.text, filled - self._expected)
        elif filled > self.width:
            self._appended.add(number)
            text = cells[self.text]
            return self._join(cells, self.width - 1, filled - self.width)[: self.width], text
        elif len(cells) < self._expected and self._delimiter:
            self._short.add(number)
        cells = (cells + [None] * self.width)[: self.width]
        return cells, cells[self.text]

    def report(self, path: FilePath) -> None:
        other = " --delimiter splits the rows in another way." * bool(self._delimiter)
        self._joined.report(path, "too many cells", f"They are joined again as the text.{other}")
        self._appended.report(path, "too many cells", f"They are added to the last column.{other}")
        remedy = (
            "The cells are kept as they are. If the text was cut at a delimiter, join it there."
        )
        self._spilt.report(path, "more filled cells than usual", remedy)
        self._short.report(path, "too few cells", f"The rest are left empty.{other}")

    def _is_cut_text(self, cells: list[Any]) -> bool:
        if self._delimiter is None or self.text >= self._expected:
            return False
        surplus = filled_width(cells) - self._expected
        after = range(self.text + 1, self._expected)
        if not after and self._delimiter == "\t":
            return False  # Text seldom holds a tab.
        if not after:
            extra = cells[self._expected]
            is_value = self._has_more_columns or kind(extra) or self._surplus[label(extra)] > 1
            return extra.startswith(" ") or not extra or not is_value
        as_they_stand = sum(_shape(cells[i]) in self._shapes[i] for i in after)
        if_joined = sum(_shape(cells[i + surplus]) in self._shapes[i] for i in after)
        if if_joined == as_they_stand:
            return cells[self.text + 1].startswith(" ") or not kind(cells[self.text + 1])
        return if_joined > as_they_stand

    def _join(self, cells: list[Any], start: int, more: int) -> list[Any]:
        end = start + more + 1
        texts = map(as_text, cells[start:end])
        joined = (
            self._delimiter.join(texts)
            if self._delimiter
            else _BETWEEN_CELLS.join(filter(None, texts))
        )
        return [*cells[:start], joined, *cells[end:]]


def _shape(cell: Any) -> str:
    return kind(cell) or label(cell)
