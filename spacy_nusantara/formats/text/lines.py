"""Lines of text, whatever the encoding and line ends, in constant memory."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import BinaryIO

from ..errors import FilePath, InputError
from ..file_types import GZIP, OLE, ZIP, refuse_document
from .code_pages import SAVE_AS_UTF8, StrayDecoder, has_strays

#: Characters in one line, cell or JSON record: several novels' worth.
LONGEST_RECORD = 10_000_000

# UTF-32 comes first, as its mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_PIECE = 2**16


class TextFile:
    """Iterates once over lines, their ends included. The path ``-`` is standard input.

    A gzip file is unpacked as it is read.
    """

    def __init__(self, path: FilePath, encoding: str | None = None) -> None:
        self.path = path
        #: Known for certain only once the lines are read.
        self.encoding = encoding or "utf-8"
        self._given = encoding is not None
        self._strays = StrayDecoder(path)
        self._stream: _Unclosed | None = None

    @property
    def bytes_read(self) -> int:
        return self._stream.count if self._stream else 0

    def __iter__(self) -> Iterator[str]:
        return self._read(LONGEST_RECORD + 1)

    def pieces(self) -> Iterator[str]:
        """The lines, with long ones cut up: a whole JSON file may be one line."""
        return self._read(_PIECE)

    def _read(self, size: int) -> Iterator[str]:
        number, is_line_start = 1, True
        with open_binary(self.path) as raw:
            try:
                text = self._decoded(raw)
                while line := text.readline(size):
                    checked = self._checked(line, number)
                    # Files joined with cat or copy have a mark at each seam.
                    yield checked.removeprefix("\ufeff") if is_line_start else checked
                    is_line_start = len(line) < size or line[-1] == "\n"
                    number += is_line_start
            except UnicodeError:
                problem = f"this is not valid {self.encoding}. {SAVE_AS_UTF8}"
                raise InputError.at(self.path, number, problem) from None
            except (EOFError, gzip.BadGzipFile, zlib.error):
                problem = "the gzip file is cut short or damaged. Download or pack it again."
                raise InputError.at(self.path, number, problem) from None
        self._strays.report()

    def _decoded(self, raw: BinaryIO) -> io.TextIOWrapper:
        self._stream = _Unclosed(raw)
        buffered: io.BufferedReader[_Unclosed] | gzip.GzipFile = io.BufferedReader(self._stream)
        if buffered.peek(len(GZIP)).startswith(GZIP):
            buffered = gzip.GzipFile(fileobj=buffered)
        start = buffered.peek(4096)
        refuse_document(self.path, start)
        if start.startswith((ZIP, OLE)):
            problem = "is a workbook, a Word file or an archive, not a text file."
            remedy = "Give a workbook as a file named .xlsx; unpack or save the others as text."
            raise InputError.at(self.path, None, f"{problem} {remedy}")
        if not self._given:
            self.encoding = _detect(start)
            self._strays.is_utf8 = self.encoding == "utf-8-sig"
        try:
            return io.TextIOWrapper(buffered, self.encoding, "surrogateescape", newline="")
        except LookupError:
            problem = f"there is no encoding {self.encoding!r}. Try utf-8, utf-16 or cp1252."
            raise InputError.at(self.path, None, problem) from None

    def _checked(self, line: str, number: int) -> str:
        if len(line) > LONGEST_RECORD:
            raise too_long(self.path, number)
        if "\0" in line:
            problem = "this is not a text file (it holds NUL bytes). Save it as UTF-8 text or CSV."
            raise InputError.at(self.path, number, problem)
        if line.isascii():
            return line
        if not has_strays(line):
            self._strays.is_utf8 = True
        elif self._given or self.encoding.startswith(("utf-16", "utf-32")):
            raise UnicodeError
        else:
            line = self._strays.decode(line, number)
            if not self._strays.is_utf8:
                self.encoding = self._strays.page
        return line


def too_long(path: FilePath, row: int) -> InputError:
    problem = f"a record is longer than {LONGEST_RECORD:,} characters. Split it into shorter ones."
    return InputError.at(path, row, problem)


def open_binary(path: FilePath) -> AbstractContextManager[BinaryIO]:
    if path == "-":
        return nullcontext(sys.stdin.buffer)
    try:
        return Path(path).open("rb")
    except OSError as error:
        problem = f"cannot be read ({error.strerror}). Check the path and its permissions."
        raise InputError.at(path, None, problem) from None


def _detect(start: bytes) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Latin text in UTF-16 has a NUL in every other byte.
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) <= len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


class _Unclosed(io.RawIOBase):
    """Lets a text wrapper read a stream as it arrives, without owning it."""

    def __init__(self, stream: BinaryIO) -> None:
        self._read = getattr(stream, "read1", stream.read)
        self.count = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "memoryview") -> int:  # type: ignore[override]
        data = self._read(len(buffer))
        buffer[: len(data)] = data
        self.count += len(data)
        return len(data)
