"""The sheets of an xlsx, xls or ods file, as lines of cells."""

import io
import re
import zipfile
import zlib
from collections.abc import Sequence

from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

from eoscli.errors import InputError
from eoscli.reading.limits import MB
from eoscli.reading.tables.lines import UNSAVED, Blank, Exact, Line, Unstyled, Worksheet

_BYTES_FOR_A_CELL = 2  # as in a text file, so that the same limit bounds a sheet's extent
_ERROR_CELLS = (
    (rb"""(<(?:\w+:)?c\b[^>]*\bt=["'])e(["'])""", rb"\1str\2"),
    (
        rb'office:value-type="string" office:string-value=""( calcext:value-type="error")',
        rb'office:value-type="string"\1',
    ),
)
_CELL = re.compile(rb"<((?:\w+:)?)c(\s[^>]*)(?<!/)>(.*?)</\1c>", re.DOTALL)
_ODS_PER_CENT = re.compile(rb'<table:table-cell\s[^>]*office:value-type="percentage"[^>]*>')


def read_worksheets(content: bytes, name: str, limit: int) -> dict[str, Worksheet]:
    is_xls = not content.startswith(b"PK")
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(_checked(content, name, limit)))
        return {
            sheet.name: Worksheet(
                _lines(book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False), is_xls),
                sheet.visible == SheetVisibleEnum.Visible,
            )
            for sheet in book.sheets_metadata
        }
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError) as error:
        raise InputError(f"{name}: cannot read it as a workbook ({error}). Save it again as xlsx or CSV") from None


def _checked(content: bytes, name: str, limit: int) -> bytes:
    """Within the limits once unpacked, and with text for the cells that would come back empty or without their %."""
    if not content.startswith(b"PK"):
        return content
    too_large = InputError(f"{name}: unpacked, it is larger than the limit of {limit // MB} MB. Keep only the table")
    repacked = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(repacked, "w") as copy:
        if sum(member.file_size for member in archive.infolist()) > limit:
            raise too_large
        styles = [archive.read(member) for member in archive.namelist() if member.endswith("styles.xml")]
        per_cent_styles = _per_cent_styles(b"".join(styles))
        for member in dict.fromkeys(archive.namelist()):
            data = archive.read(member)
            if _extent(data) * _BYTES_FOR_A_CELL > limit:
                raise too_large
            for pattern, replacement in _ERROR_CELLS:
                data = re.sub(pattern, replacement, data)
            if "worksheets/" in member:
                data = _CELL.sub(lambda cell: _spelt_out(cell, per_cent_styles), data)
            copy.writestr(member, _ODS_PER_CENT.sub(_ods_per_cent, data))
    return repacked.getvalue()


def _attribute(name: bytes, attributes: bytes) -> bytes:
    match = re.search(rb"""(?:^|\s)%b\s*=\s*(?:"([^"]*)"|'([^']*)')""" % name, attributes)
    return (match[1] or match[2] or b"") if match else b""


def _per_cent_styles(xml: bytes) -> set[bytes]:
    """Returns their numbers. A % in quotes or after a backslash is only text, and multiplies nothing."""
    formats = {b"9", b"10"}  # which are built in
    for attributes in re.findall(rb"<(?:\w+:)?numFmt\b([^>]*)>", xml):
        if b"%" in re.sub(rb"&quot;.*?&quot;|\\.", b"", _attribute(b"formatCode", attributes)):
            formats.add(_attribute(b"numFmtId", attributes))
    listed = re.search(rb"<(?:\w+:)?cellXfs\b(.*)cellXfs>", xml, re.DOTALL)
    styles = re.findall(rb"<(?:\w+:)?xf\b([^>]*)>", listed[1]) if listed else []
    return {b"%d" % number for number, own in enumerate(styles) if _attribute(b"numFmtId", own) in formats}


def _spelt_out(cell: re.Match[bytes], per_cent_styles: set[bytes]) -> bytes:
    prefix, attributes, content = cell.groups()
    has_formula = b"<%bf" % prefix in content
    if not (has_formula or per_cent_styles):
        return cell[0]
    value, kind, name = re.search(rb"v>([^<]+)<", content), _attribute(b"t", attributes), _attribute(b"r", attributes)
    if has_formula and not value and kind not in (b"str", b"inlineStr"):
        text = UNSAVED.encode() + name
    elif value and kind in (b"", b"n") and _attribute(b"s", attributes) in per_cent_styles:
        text = _as_per_cent(value[1])
    else:
        return cell[0]
    place = b' r="%b"' % name if name else b""
    return b'<%bc%b t="str"><%bv>%b</%bv></%bc>' % (prefix, place, prefix, text, prefix, prefix)


def _as_per_cent(number: bytes) -> bytes:
    """With an exponent, so that no doubt about its point can arise."""
    try:
        return b"%.15e%%" % (100 * float(number))
    except ValueError:
        return number


def _ods_per_cent(cell: re.Match[bytes]) -> bytes:
    value = _attribute(b"office:value", cell[0])
    rest = re.sub(rb'\s(?:\w+:value-type|office:value)="[^"]*"', b"", cell[0][:-1].rstrip(b"/"))
    ending = b"/>" if cell[0].endswith(b"/>") else b">"
    return b'%b office:value-type="string" office:string-value="%b"%b' % (rest, _as_per_cent(value), ending)


def _extent(xml: bytes) -> int:
    """The cells in the rectangle that holds a sheet's values, which a few bytes can make enormous."""
    places = re.findall(rb"""<(?:\w+:)?c\s(?:[^>]*\s)?r\s*=\s*["']([A-Za-z]{1,7})(\d{1,12})["'][^>]*(?<!/)>""", xml)
    # A cell need not name its place, and then lies in its row.
    rows = re.findall(
        rb"""<(?:\w+:)?row\s(?:[^>]*\s)?r\s*=\s*["'](\d{1,12})["'][^>]*>\s*<(?:\w+:)?c(?![^>]*\sr\s*=)""", xml
    )
    places = [(letters.upper(), row) for letters, row in places] + [(b"A", row) for row in rows]
    if places:
        letters = max({column for column, _ in places}, key=lambda column: (len(column), column))
        width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
        return width * max(int(row) for _, row in places)
    used = xml[: max(xml.rfind(b"office:value-type"), 0)]
    height, widest = 0, 0
    for row in used.split(b"<table:table-row")[1:]:
        repeat = re.match(rb'[^>]*number-rows-repeated="(\d+)"', row)
        height += int(repeat[1]) if repeat else 1
        cells = row[: row.rfind(b"office:value-type") + 1] if b"office:value-type" in row else b""
        widest = max(widest, cells.count(b"<table:") + sum(map(int, re.findall(rb'columns-repeated="(\d+)"', cells))))
    return height * widest


def _cell(value: object, is_xls: bool, row: int, column: int) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return (Unstyled if is_xls else Exact)(repr(value).removesuffix(".0"))
    if is_xls and value == "":
        blank = Blank()
        blank.name = f"{chr(ord('A') + column // 26 - 1) if column >= 26 else ''}{chr(ord('A') + column % 26)}{row}"
        return blank
    return " ".join(str(value).split())


def _lines(rows: Sequence[Sequence[object]], is_xls: bool) -> list[Line]:
    cells = [
        (number, [_cell(value, is_xls, number, column) for column, value in enumerate(row)])
        for number, row in enumerate(rows, 1)
    ]
    cells = [(number, row) for number, row in cells if any(row)]
    margin = min((next(index for index, cell in enumerate(row) if cell) for _, row in cells), default=0)
    return [Line(number, "\t".join(row[margin:]), row[margin:]) for number, row in cells]
