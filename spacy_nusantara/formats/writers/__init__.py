"""Writing results, in each format."""

from .streams import (
    CandidatesWriter,
    ConlluWriter,
    JsonArrayWriter,
    JsonLinesWriter,
    TextWriter,
    WriteOptions,
    Writer,
)
from .tables import DelimitedWriter, WorkbookWriter

__all__ = [
    "CandidatesWriter",
    "ConlluWriter",
    "DelimitedWriter",
    "JsonArrayWriter",
    "JsonLinesWriter",
    "TextWriter",
    "WorkbookWriter",
    "WriteOptions",
    "Writer",
]
