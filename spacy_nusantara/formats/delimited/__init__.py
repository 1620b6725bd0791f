"""CSV and TSV."""

from .delimiters import plain_delimiter, read_delimited
from .rows import ONE_COLUMN, Line

__all__ = ["ONE_COLUMN", "Line", "plain_delimiter", "read_delimited"]
