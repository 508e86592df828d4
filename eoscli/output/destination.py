"""Where a command's results go, and in what form."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from importlib.util import find_spec
from itertools import chain

from eoscli.errors import InputError, quoted, suggestion
from eoscli.output import files
from eoscli.output.figure import PLOT_FORMATS, Chart
from eoscli.output.messages import Warnings
from eoscli.output.records import as_delimited, as_json
from eoscli.output.table import Block, Table, Units

TABLE_FORMATS = ("table", "csv", "tsv", "json")
YAML_ONLY = ("yaml",)
_EXTENSIONS = {"csv": "csv", "tsv": "tsv", "tab": "tsv", "json": "json", "txt": "table", "yaml": "yaml", "yml": "yaml"}
_NOT_TEXT = (*PLOT_FORMATS, "jpg", "jpeg", "xlsx", "xls", "ods")
_RECORD_DIGITS = 12
_HELD_ROWS = 200_000  # are worked out before anything is written, so that an ordinary run prints all or nothing


def _extension(path: str) -> str:
    return os.path.splitext(path)[1][1:].lower()


class Destination:
    def __init__(
        self,
        output: str | None,
        file_format: str | None,
        units: Sequence[str] = (),
        digits: int | None = None,
        quiet: bool = False,
        plot: str | None = None,
        formats: Sequence[str] = TABLE_FORMATS,
    ) -> None:
        """The first of `formats` is for a terminal, and the second for a pipe."""
        self.path = files.STANDARD_OUTPUT if output is None else output
        descriptor = files.open_descriptor(self.path)
        self.is_file = descriptor is None
        self.is_terminal = descriptor is not None and os.isatty(descriptor)
        self.format = self._format(file_format, formats)
        self.units = Units(units)
        self.digits = digits
        self.quiet = quiet
        self.plot = plot
        self.warnings = Warnings(quiet)
        if plot is not None and _extension(plot) not in PLOT_FORMATS:
            raise InputError(f"--plot: cannot tell the format of {quoted(plot)}. End its name in .png, .svg or .pdf")
        if plot is not None and not _has_matplotlib():
            raise InputError(
                '--plot needs Matplotlib. Install eoscli\'s extra, with pip install ".[plot]" in its source folder, '
                "or pip install matplotlib"
            )

    def _format(self, asked: str | None, formats: Sequence[str]) -> str:
        if asked is not None:
            if asked.lower() not in formats:
                raise InputError(
                    f"--format: {quoted(asked)} is not a format of this output. {suggestion(asked, formats)}"
                )
            return asked.lower()
        extension = _extension(self.path)
        if extension in _NOT_TEXT or _EXTENSIONS.get(extension, formats[0]) not in formats:
            remedy = "Use --plot for a picture" if extension in PLOT_FORMATS else f"Use one of {', '.join(formats)}"
            raise InputError(f"-o: this output cannot be written as .{extension}. {remedy}")
        return _EXTENSIONS.get(extension) or formats[0 if self.is_terminal or len(formats) == 1 else 1]

    @property
    def is_watched(self) -> bool:
        """Whether a person is reading the table as it comes."""
        return self.is_terminal and self.format == "table"

    def check(self) -> None:
        """Call this once every input has been read."""
        files.check_target(self.path)
        if self.plot is not None:
            files.check_target(self.plot)
            if os.path.realpath(self.plot) == os.path.realpath(self.path):
                raise InputError(f"-o and --plot both name {self.plot}. Give each its own file")

    def write_table(self, table: Table, charts: Sequence[Chart] = ()) -> None:
        self.check()
        blocks = iter(table.blocks)
        table = table._replace(blocks=chain(_hold(blocks), blocks))
        self.write(self._encode(table), charts)

    def write(self, pieces: Iterable[bytes], charts: Sequence[Chart] = ()) -> None:
        """Neither file is replaced until both are complete."""
        self.check()
        with ExitStack() as stack:
            if self.plot is not None:
                from eoscli.output.plot import draw

                picture = draw(charts, _extension(self.plot))
                stack.enter_context(files.writing(self.plot))(picture)
            write = stack.enter_context(files.writing(self.path))
            if self.is_watched:
                self.warnings.show()
            for piece in pieces:
                write(piece)
        self.warnings.show()

    def _encode(self, table: Table) -> Iterator[bytes]:
        if self.format == "table":
            from eoscli.output.terminal import as_text

            encoding = sys.stdout.encoding if self.is_terminal else "utf-8"
            return as_text(table, self.digits, self.is_terminal, encoding)
        if self.format == "json":
            return as_json(table, self.digits or _RECORD_DIGITS)
        return as_delimited(table, "\t" if self.format == "tsv" else ",", self.digits or _RECORD_DIGITS)


def _hold(blocks: Iterator[Block]) -> list[Block]:
    held, size = [], 0
    while size < _HELD_ROWS and (block := next(blocks, None)) is not None:
        held.append(block)
        size += block.size
    return held


def _has_matplotlib() -> bool:
    try:
        return find_spec("matplotlib") is not None
    except ImportError:
        return False
