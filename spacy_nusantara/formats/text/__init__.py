"""Text files, whatever their encoding."""

from .lines import LONGEST_RECORD, TextFile, open_binary, too_long

__all__ = ["LONGEST_RECORD", "TextFile", "open_binary", "too_long"]
