"""The values in a JSON array or in JSON Lines, one at a time."""

import json
import re
from collections.abc import Iterator
from typing import Any

from ..errors import InputError
from ..text import LONGEST_RECORD, TextFile, too_long

_DECODE = json.JSONDecoder(strict=False).raw_decode
_NOT_SPACE = re.compile(r"\S").search
#: An error this near the end of what is read may only mean that the rest is still to come.
_LONGEST_TOKEN = 16
#: Characters read ahead in an array, so that few of its items are cut and parsed twice.
_AHEAD = 2**16


class JsonValues:
    """Iterates once over each value with its row: its line, or its place in an array."""

    def __init__(self, file: TextFile) -> None:
        self._path = file.path
        self._pieces = file.pieces()
        self._text, self._at, self._line = "", 0, 1
        self.is_array = self.peek() == "["

    def __iter__(self) -> Iterator[tuple[int, Any]]:
        count = 0
        while start := self.peek():
            if start != "[" or not self.is_array:
                yield self._line, self._value(ahead=0)
                continue
            self._at += 1
            while self.peek() != "]":
                count += 1
                yield count, self._value(_AHEAD)
                if self.peek() not in (",", "]"):
                    raise self._invalid("Expecting ',' or ']'", self._at)
                self._at += self.peek() == ","
            self._at += 1

    def peek(self) -> str:
        """The next character that is not a space, or nothing at the end of the file."""
        while not (found := _NOT_SPACE(self._text, self._at)):
            self._advance(len(self._text))
            if not self._read(1):
                return ""
        self._advance(found.start())
        return found[0]

    def _value(self, ahead: int) -> Any:
        while True:
            size = len(self._text) - self._at
            try:
                value, end = _DECODE(self._text, self._at)
            except json.JSONDecodeError as error:
                near_end = error.pos > len(self._text) - _LONGEST_TOKEN
                is_cut = near_end or error.msg.startswith("Unterminated")
                if is_cut and size > LONGEST_RECORD:
                    raise too_long(self._path, self._line) from None
                # Reading as much again keeps the time linear in a long value.
                if not (is_cut and self._read(max(size, ahead, 1))):
                    raise self._invalid(error.msg, error.pos if ahead else self._at) from None
            except (ValueError, RecursionError):
                raise self._invalid("too deep or too large", self._at) from None
            else:
                if end - self._at > LONGEST_RECORD:
                    raise too_long(self._path, self._line)
                self._advance(end)
                return value

    def _read(self, wanted: int) -> bool:
        pieces = []
        while wanted > 0 and (piece := next(self._pieces, None)) is not None:
            pieces.append(piece)
            wanted -= len(piece)
        if pieces:
            self._text, self._at = "".join([self._text[self._at :], *pieces]), 0
        return bool(pieces)

    def _advance(self, to: int) -> None:
        self._line += self._text.count("\n", self._at, to)
        self._at = to

    def _invalid(self, cause: str, at: int) -> InputError:
        self._advance(at)
        problem = f"is not valid JSON ({cause}). Give an array of objects, or one object a line."
        return InputError.at(self._path, self._line, problem)
