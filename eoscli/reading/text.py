"""The one place where users' files are opened and decoded."""

import codecs
import os
import sys
from typing import BinaryIO

from eoscli.errors import InputError
from eoscli.reading.limits import MB

STANDARD_INPUT = "-"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

# (device, inode) of everything read, so that no output can replace an input, under whatever name
files_read: set[tuple[int, int]] = set()


def display_name(path: str) -> str:
    return "standard input" if path == STANDARD_INPUT else path


def read_text(path: str, limit: int) -> str:
    """A file's text with plain line ends and spaces, whichever common encoding it has."""
    name = display_name(path)
    try:
        if path != STANDARD_INPUT:
            with open(path, "rb") as file:
                data = _read(file, name, limit)
        elif sys.stdin is None:
            raise InputError("standard input is closed. Pipe the values in, or name a file")
        else:
            data = _read(sys.stdin.buffer, name, limit)
    except OSError as error:
        raise InputError(f"{name}: cannot read it: {error.strerror or error}. Check the path") from None
    text = _decode(data, name).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if not text.isascii():
        for old, new in (("\ufeff", ""), ("\u200b", ""), ("\xa0", " "), ("\u202f", " "), ("\u2009", " ")):
            text = text.replace(old, new)
    return text


def _read(file: BinaryIO, name: str, limit: int) -> bytes:
    status = os.fstat(file.fileno())
    files_read.add((status.st_dev, status.st_ino))
    data = b"" if status.st_size > limit else file.read(status.st_size + 1 if status.st_size else limit + 1)
    if max(len(data), status.st_size) > limit:
        raise InputError(
            f"{name}: larger than the limit of {limit // MB} MB for this kind of file. Is it the right one?"
        )
    return data


def _decode(data: bytes, name: str) -> str:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{name}: this is a workbook or an archive, not text. Save the sheet as CSV")
    encodings = [encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)][:1]
    start = data[:400]
    if not encodings and start.count(0) > len(start) / 4:
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise InputError(f"{name}: not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8")
