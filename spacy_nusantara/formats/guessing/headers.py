"""Telling a header from a first record."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from ..cells import Row, as_text, column_of, is_blank, kind, label, words
from .column_names import is_known_name, is_shaped_like_name, is_usual

#: A header stands within this many rows of the top.
HEADER_ROWS = 20
#: Words in a cell that is a sentence, and hardly a name.
_SENTENCE = 5
_FEW = 0.1
#: The evidence that one well-known name gives.
SURE = 2

IsHeader = Callable[[list[Any]], bool]


def header_evidence(first: list[Any], rows: list[Row]) -> int:
    """Above zero if `first` is a header for `rows`, and below if it is one of them."""
    rows = [row for row in rows if row.cells != first]  # Joined files repeat their header.
    columns = [
        [cell for cell in column_of(rows, index) if not is_blank(cell)]
        for index in range(len(first))
    ]
    if any(map(_is_class, first, columns)):
        return -SURE
    if _is_numbering(first, columns) or any(map(_is_usual_name, first, columns)):
        return SURE
    evidence = sum(map(_vote, first, columns))
    if evidence == 0 and len(first) > 1 and all(len(words(cell)) == 1 for cell in first):
        # Single words all along the row, above a column that has none.
        return int(any(cells and all(len(words(c)) > 1 for c in cells) for cells in columns))
    return evidence


def _is_class(cell: Any, below: list[Any]) -> bool:
    """In ``pesan;positif``, *pesan* is a review. A column of scores may be named *positif*."""
    return bool(below) and all(kind(c) == "class" for c in (cell, *below)) and not _is_flag(below)


def _is_flag(cells: list[Any]) -> bool:
    return label(cells[0]) in ("true", "false")


def _is_usual_name(cell: Any, below: list[Any]) -> bool:
    """Unless "review" is a value, as in a column that gives each row's type."""
    return is_usual(cell) and sum(label(other) == label(cell) for other in below) < 2


def _is_numbering(first: list[Any], columns: list[list[Any]]) -> bool:
    """pandas calls unnamed columns 0, 1, 2."""
    names = [as_text(cell) for cell in first if not is_blank(cell)]
    above_words = any(
        kind(name) == "number" and any(map(words, cells))
        for name, cells in zip(first, columns, strict=True)
    )
    return above_words and names == list(map(str, range(len(names))))


def _vote(cell: Any, below: list[Any]) -> int:
    kinds = Counter(map(kind, below))
    usual = max(kinds, key=kinds.__getitem__, default=None)
    if is_blank(cell):
        # pandas leaves the name of its index empty.
        return int(usual == "number" and len(set(map(as_text, below))) == len(below) > 1)
    if kind(cell):
        return 1 if usual and usual != kind(cell) else -SURE
    if label(cell) in map(label, below):
        return -1
    if len(words(cell)) >= _SENTENCE:
        # A survey's header is a question.
        return 0 if as_text(cell).rstrip().endswith("?") else -1
    # In a column of user_17 and user_18, user_16 is no name.
    if sum(is_known_name(c) or is_shaped_like_name(c) for c in below) > max(1, _FEW * len(below)):
        return 0
    return bool(usual) + (SURE if is_known_name(cell) else is_shaped_like_name(cell))
