"""Workbooks: .xlsx, .xls and .ods."""

from .sheets import excel_library, is_workbook, read_workbook, sheet_titles

__all__ = ["excel_library", "is_workbook", "read_workbook", "sheet_titles"]
