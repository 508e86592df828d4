"""The one place where users' files are opened and decoded."""

import codecs
import os
import re
import stat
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

_TO_CSV = "Save its values as a table, with titles such as T [K] and P_sat [kPa]"
_THERMOML = r"\A\s*<[\s\S]*(?:ThermoML|<DataReport)"
_FOREIGN = (
    (_THERMOML, "a ThermoML file", "Give it with --data, to compare or fit"),
    (r"(?i)\A\s*<(?:\?xml|!doctype|html)", "an XML or HTML file", _TO_CSV),
    (r"\A%PDF", "a PDF file", _TO_CSV),
    (r"(?m)^(?:species|phases):", "a Cantera file", "Copy a species' Tc, Pc and omega into a fluid's file"),
    (
        r'\A\s*[\[{][\s\S]*"(?:identifier|model_record)"\s*:',
        "a FeOs parameter file",
        "Give its values as --eos pc-saft:m=...,sigma_angstrom=...,epsilon_k=...",
    ),
    (
        r'\A\s*[\[{][\s\S]*"(?:ANCILLARIES|EOS|INFO)"\s*:',
        "a CoolProp fluid file",
        "Name the fluid with --eos reference; 'eoscli models reference --fluid water' shows our form of such a file",
    ),
)


def display_name(path: str) -> str:
    return "standard input" if path == STANDARD_INPUT else path


def read_bytes(path: str, limit: int) -> bytes:
    name = display_name(path)
    try:
        if path != STANDARD_INPUT:
            with open(path, "rb") as file:
                return _read(file, name, limit)
        if sys.stdin is None:
            raise InputError("standard input is closed. Pipe the values in, or name a file")
        return _read(sys.stdin.buffer, name, limit)
    except OSError as error:
        raise InputError(f"{name}: cannot read it: {error.strerror or error}. Check the path") from None


def read_text(path: str, limit: int) -> str:
    return as_text(read_bytes(path, limit), display_name(path))


def as_text(data: bytes, name: str) -> str:
    """With plain line ends and spaces, whichever common encoding it has."""
    text = _decode(data, name).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if not text.isascii():
        for old, new in (("\ufeff", ""), ("\u200b", ""), ("\xa0", " "), ("\u202f", " "), ("\u2009", " ")):
            text = text.replace(old, new)
    return text


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def _read(file: BinaryIO, name: str, limit: int) -> bytes:
    status = os.fstat(file.fileno())
    size = status.st_size if stat.S_ISREG(status.st_mode) else 0  # a pipe's may be what it now holds
    data = b"" if size > limit else file.read(size + 1 if size else limit + 1)
    if max(len(data), size) > limit:
        raise InputError(
            f"{name}: larger than the limit of {limit // MB} MB for this kind of file. Is it the right one?"
        )
    return data


def _decode(data: bytes, name: str) -> str:
    if is_workbook(data):
        raise InputError(f"{name}: this is a workbook or an archive, and YAML text is needed here")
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


def is_thermoml(text: str) -> bool:
    return re.search(_THERMOML, text[:20_000]) is not None


def refuse_foreign(text: str, name: str) -> None:
    """Say what another program's file is, and what to do with it."""
    start = text[:20_000]
    for pattern, kind, remedy in _FOREIGN:
        if re.search(pattern, start):
            raise InputError(f"{name}: this is {kind}, which eoscli does not read here. {remedy}")
