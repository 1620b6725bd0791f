"""The former home of these names."""

from .writers import DelimitedWriter, WorkbookWriter

__all__ = ["DelimitedWriter", "WorkbookWriter"]
