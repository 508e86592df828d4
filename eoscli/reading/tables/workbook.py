"""The sheets of an xlsx, xls or ods file, as lines of cells."""

import io
import re
import zipfile
import zlib
from collections.abc import Sequence

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from eoscli.errors import InputError
from eoscli.reading.limits import MB
from eoscli.reading.tables.lines import Exact, Line, Worksheet

_BYTES_FOR_A_CELL = 2  # as in a text file, so that the same limit bounds a sheet's extent
_ERROR_CELLS = (
    (rb'(<(?:\w+:)?c\b[^>]*\bt=")e"', rb'\1str"'),
    (
        rb'office:value-type="string" office:string-value=""( calcext:value-type="error")',
        rb'office:value-type="string"\1',
    ),
)


def read_worksheets(content: bytes, name: str, limit: int) -> dict[str, Worksheet]:
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_checked(content, name, limit)))
        return {
            sheet.name: Worksheet(
                _lines(book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)),
                sheet.visible == SheetVisibleEnum.Visible,
            )
            for sheet in book.sheets_metadata
        }
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise InputError(f"{name}: cannot read it as a workbook ({error}). Save it again as xlsx or CSV") from None


def _checked(content: bytes, name: str, limit: int) -> bytes:
    """Within the limits once unpacked, and with error cells such as #DIV/0! as text, which would come back empty."""
    if not content.startswith(b"PK"):
        return content
    too_large = InputError(f"{name}: unpacked, it is larger than the limit of {limit // MB} MB. Keep only the table")
    repacked = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(repacked, "w") as copy:
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise too_large
        for member in dict.fromkeys(archive.namelist()):
            data = archive.read(member)
            if _extent(data) * _BYTES_FOR_A_CELL > limit:
                raise too_large
            for pattern, replacement in _ERROR_CELLS:
                data = re.sub(pattern, replacement, data)
            copy.writestr(member, data)
    return repacked.getvalue()


def _extent(xml: bytes) -> int:
    """The cells in the rectangle that holds a sheet's values, which a few bytes can make enormous."""
    places = re.findall(rb'<(?:\w+:)?c r="([A-Z]{1,3})(\d+)"[^>]*(?<!/)>', xml)
    if places:
        letters = max({column for column, _ in places}, key=lambda column: (len(column), column))
        width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
        return width * max(int(row) for _, row in places)
    used = xml[: max(xml.rfind(b"office:value-type"), 0)]
    rows, widest = 0, 0
    for row in used.split(b"<table:table-row")[1:]:
        repeat = re.match(rb'[^>]*number-rows-repeated="(\d+)"', row)
        rows += int(repeat[1]) if repeat else 1
        cells = row[: row.rfind(b"office:value-type") + 1] if b"office:value-type" in row else b""
        widest = max(widest, cells.count(b"<table:") + sum(map(int, re.findall(rb'columns-repeated="(\d+)"', cells))))
    return rows * widest


def _cell(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Exact(repr(value).removesuffix(".0"))
    return " ".join(str(value).split())


def _lines(rows: Sequence[Sequence[object]]) -> list[Line]:
    cells = [(number, list(map(_cell, row))) for number, row in enumerate(rows, 1)]
    cells = [(number, row) for number, row in cells if any(row)]
    margin = min((next(index for index, cell in enumerate(row) if cell) for _, row in cells), default=0)
    return [Line(number, "\t".join(row[margin:]), row[margin:]) for number, row in cells]
