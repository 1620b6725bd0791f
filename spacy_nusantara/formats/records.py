"""What readers give and writers take: sources, their records, and a result for each record."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from .errors import FilePath
from .text import TextFile

#: Running text, or the items of a token list, or None for an empty cell or a missing field.
Content = str | list[str] | None


class Record(NamedTuple):
    row: int
    text: Content
    #: Everything that the record holds: cells in the header's order, or a JSON object.
    values: list[Any] | dict[str, Any]
    #: Turns a list of tokens back into a cell, written the way that this record's was.
    format_list: Callable[[list[str]], Any] = list


@dataclass
class Source:
    path: FilePath
    format: str
    records: Iterator[Record]
    header: list[Any] = field(default_factory=lambda: ["text"])
    has_header: bool = True
    delimiter: str | None = None
    file: TextFile | None = None
    #: Reads the whole file for the fields that only later JSON records have.
    every_field: Callable[[], list[Any]] | None = None
    #: The name of the column or the dotted field that holds the text. None for plain text.
    column: str | None = None
    #: The place of that column in a table, from 0.
    column_index: int | None = None


class Analysis(Protocol):
    @property
    def status(self) -> str: ...
    @property
    def morphemes(self) -> Sequence[str]: ...


class AnalysedToken(Protocol):
    @property
    def text(self) -> str: ...
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def lemma(self) -> str: ...
    @property
    def language(self) -> str: ...
    @property
    def features(self) -> str: ...
    @property
    def best(self) -> Analysis: ...
    def to_dict(self) -> dict[str, Any]: ...


class Result(NamedTuple):
    #: One for each new column. Plain text output shows the last.
    cells: Sequence[Content]
    #: Only for writers that need them. Their offsets count in `joined(record.text)`.
    tokens: Iterable[AnalysedToken] = ()


def joined(content: Content) -> str:
    return " ".join(content) if isinstance(content, list) else content or ""
