"""The one reader for tables of readings: CSV from any spreadsheet, XLSX and ODS."""

from dcc.files.tables.layout import TableOptions, read_table
from dcc.files.tables.sheet import Sheet

__all__ = ["Sheet", "TableOptions", "read_table"]
