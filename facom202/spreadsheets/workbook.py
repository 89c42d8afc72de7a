"""The sheets of an .xlsx workbook as rows of cells, through openpyxl.

A formula counts for the result that was saved with it. A merged cell has its text in its first
cell, just as when it is saved as CSV, so the two are read alike.
"""

import io
import math
import warnings
import zipfile
from itertools import zip_longest
from typing import Any

from facom202.spreadsheets.cells import Row, Sheet, Stored, Uncomputed, clean, uncommented

UNPACKED_BYTES = 50_000_000
_COLUMNS = 500


class BadWorkbook(Exception):
    """The message gives the cause and the advice."""


def is_workbook(content: str | bytes) -> bool:
    return isinstance(content, bytes) and content.startswith(b"PK") and b"xl/" in content


def sheets(file: str, content: bytes) -> list[Sheet]:
    """Reads a workbook's sheets. The caller passes over the hidden ones. Raises BadWorkbook."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
        if size <= UNPACKED_BYTES:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of styles and extensions that it passes over
                results, formulas = (
                    openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=only)
                    for only in (True, False)
                )
                pairs = zip(results.worksheets, formulas.worksheets, strict=True)
                return [
                    Sheet(
                        file, _rows(saved, typed), "", saved.title, saved.sheet_state != "visible"
                    )
                    for saved, typed in pairs
                ]
    except Exception as error:  # a damaged file raises whatever its XML and zip readers do
        raise BadWorkbook("this workbook cannot be opened: save it again as .xlsx") from error
    raise BadWorkbook(f"unpacked, this is past {UNPACKED_BYTES:,} bytes: save the table by itself")


def _rows(results: Any, formulas: Any) -> list[Row]:
    """A sheet's rows, from two readings of it: one of saved results, and one of formulas."""
    results.reset_dimensions()  # some programs record the wrong size
    formulas.reset_dimensions()
    both = zip(results.iter_rows(), formulas.iter_rows(values_only=True), strict=True)
    lines = [list(zip_longest(saved[:_COLUMNS], typed[:_COLUMNS])) for saved, typed in both]
    # Some programs that write workbooks compute nothing, and save 0 for every result.
    computed = [saved.value for line in lines for saved, typed in line if typed != saved.value]
    is_stale = len(computed) > 1 and all(result == 0 for result in computed)
    rows = []
    for number, line in enumerate(lines, 1):
        cells = [_cell(saved, typed, is_stale) for saved, typed in line]
        if any(cells):
            first, is_comment = uncommented(cells[0])
            rows.append(
                Row(number, [first.strip(), *cells[1:]] if is_comment else cells, is_comment)
            )
    return rows


def _cell(saved: Any, typed: object, is_stale: bool) -> str:
    """A cell's text. If `is_stale`, the results saved with formulas are not believed."""
    result = None if is_stale and typed != saved.value else saved.value
    if result is None:
        # A formula that gives "" is saved as an empty text.
        is_empty = typed is None or saved.data_type == "str"
        return "" if is_empty else Uncomputed(typed if isinstance(typed, str) else "=")
    if isinstance(result, int | float) and not isinstance(result, bool) and math.isfinite(result):
        return Stored(result)
    return clean(str(result))
