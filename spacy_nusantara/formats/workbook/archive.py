"""The zipped XML that .xlsx and .ods files are made of, read in bounded time and memory."""

import zipfile
from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from typing import IO, BinaryIO, cast
from xml.etree.ElementTree import Element, XMLPullParser

from ..cells import SAMPLE_ROWS, Row
from ..errors import FilePath, InputError
from ..text import LONGEST_RECORD

#: Bytes after unzipping. A million rows of reviews take about 400 MB.
LARGEST_WORKBOOK = 2**30
#: The last column of Excel and LibreOffice, XFD.
COLUMNS = 16_384
#: Cells that any file may hold, and that each of its bytes adds. It may hold as many elements.
_ALLOWANCE, _ALLOWANCE_PER_BYTE = 1_200_000, 8
#: Characters held in memory that count as one cell.
CHARACTERS_PER_CELL = 50
#: Bytes parsed at a time. Larger batches of elements keep the garbage collector busy.
_CHUNK = 2**13
_DEEPEST = 100


class Archive:
    def __init__(self, path: FilePath, stream: BinaryIO) -> None:
        self.path = path
        self._zip = zipfile.ZipFile(stream)
        self._parts = {_normal(part.filename): part for part in self._zip.infolist()}
        if sum(part.file_size for part in self._parts.values()) > LARGEST_WORKBOOK:
            problem = f"unpacks to over {LARGEST_WORKBOOK >> 20:,} MB. Save it as CSV."
            raise InputError.at(path, None, problem)
        self.most_cells = _ALLOWANCE + _ALLOWANCE_PER_BYTE * stream.seek(0, 2)
        self._left = self.most_cells

    def __contains__(self, part: str) -> bool:
        return _normal(part) in self._parts

    def open(self, part: str) -> IO[bytes]:
        return self._zip.open(self._parts[_normal(part)])

    def spend(self, cells: int) -> None:
        """A few bytes can unpack to millions of elements, so the file's size bounds parsing."""
        self._left -= cells
        if self._left < 0:
            raise self.too_large()

    def metered(self, read: Callable[[], Iterator[Row]]) -> Iterator[Row]:
        """Each row costs as much as the table is wide, since it is written out that wide."""
        width = cells = 0
        for count, row in enumerate(read()):
            width = max(width, len(row.cells)) if count < SAMPLE_ROWS else width
            cells += max(width, len(row.cells))
            if cells > self.most_cells:
                raise self.too_large()
            yield row

    def too_large(self, row: int | None = None) -> InputError:
        remedy = "Copy the table itself to a new workbook, or save it as CSV."
        problem = f"spans far more cells or text than a workbook of its size holds. {remedy}"
        return InputError.at(self.path, row, problem)

    def elements(self, part: str, whole: Collection[str] = ()) -> Iterator[tuple[str, Element]]:
        """Each element's name and attributes, in order. Those named `whole` have their content."""
        parser: XMLPullParser[Element] = XMLPullParser(("start",))
        root, waiting, held = None, list[Element](), 0
        with self.open(part) as source:
            # Reading more at a time keeps the time linear in a long attribute.
            while chunk := source.read(_CHUNK + held // 8):
                if root is None and b"<!ENTITY" in chunk:
                    raise self.too_large()
                parser.feed(chunk)
                events = cast(Iterator[tuple[str, Element]], parser.read_events())
                started = [element for _, element in events]
                self.spend(len(started))
                root = started[0] if root is None and started else root
                waiting += started
                unfinished = None if root is None else self._prune(root, whole)
                ready = len(waiting) if unfinished is None else waiting.index(unfinished)
                held = 0 if ready else held + len(chunk)
                if held > 4 * LONGEST_RECORD:  # bytes, of which a character has up to four
                    raise self.too_large()
                yield from _named(waiting[:ready])
                del waiting[:ready]
        parser.close()
        yield from _named(waiting)

    def _prune(self, element: Element, whole: Collection[str]) -> Element | None:
        """Lets go of what is read. Gives the `whole` element that may still be growing."""
        for _ in range(_DEEPEST):
            if local_name(element.tag) in whole:
                return element
            if not len(element):
                return None
            del element[:-1]
            element = element[0]
        raise self.too_large()


@lru_cache(maxsize=256)
def local_name(tag: str) -> str:
    """Strict Open XML has the same names in other namespaces."""
    return tag.rpartition("}")[2]


def _named(elements: list[Element]) -> list[tuple[str, Element]]:
    return [(local_name(element.tag), element) for element in elements]


def _normal(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").lower()
