"""Where a command's results go, and in what form."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from importlib.util import find_spec
from itertools import chain

from eoscli.constants import TABLE_FORMATS
from eoscli.errors import InputError, Notice, quoted, suggestion
from eoscli.output import files
from eoscli.output.figure import PLOT_FORMATS, Chart
from eoscli.output.messages import Warnings
from eoscli.output.progress import Progress
from eoscli.output.records import as_delimited, as_json
from eoscli.output.table import Block, Table
from eoscli.output.text import READABLE_DIGITS
from eoscli.units.choice import Units

YAML_ONLY = ("yaml",)
_EXTENSIONS = {"csv": "csv", "tsv": "tsv", "tab": "tsv", "json": "json", "txt": "table", "yaml": "yaml", "yml": "yaml"}
_EXTENSIONS |= {"md": "markdown", "tex": "latex", "xlsx": "xlsx"}
_NOT_WRITTEN = (*PLOT_FORMATS, "jpg", "jpeg", "xls", "ods")
_RECORD_DIGITS = 12
_HELD_ROWS = 200_000  # are worked out before anything is written, so that an ordinary run prints all or nothing


def extension_of(path: str) -> str:
    return os.path.splitext(path)[1][1:].lower()


class Destination:
    """Use it in a `with` block, which takes the progress bar away however the run ends."""

    def __init__(
        self,
        output: str | None,
        file_format: str | None,
        units: Sequence[str] = (),
        digits: int | None = None,
        quiet: bool = False,
        plot: str | None = None,
        axes: str | None = None,
        formats: Sequence[str] = TABLE_FORMATS,
    ) -> None:
        """The first of `formats` is for a terminal, and the second for a pipe."""
        self.path = files.STANDARD_OUTPUT if output is None else output
        descriptor = files.open_descriptor(self.path)
        self.is_file = descriptor is None
        self.is_terminal = descriptor is not None and os.isatty(descriptor)
        self.warnings = Warnings(quiet)
        self.format = self._format(file_format, formats)
        self.units = Units(units)
        self.digits = digits
        self.quiet = quiet
        self.plot, self.axes = plot, axes
        self.has_default_model = False  # or else the user chose one, and needs telling only of larger errors
        self._inputs: set[str] = set()
        if self.format == "xlsx" and self.is_terminal:
            raise InputError("a workbook is not for a terminal. Give -o FILE.xlsx")
        if axes is not None and plot is None:
            raise InputError("--axes chooses what --plot draws. Give --plot FILE too")
        if plot is not None and extension_of(plot) not in PLOT_FORMATS:
            raise InputError(f"--plot: cannot tell the format of {quoted(plot)}. End its name in .png, .svg or .pdf")
        if plot is not None and not _has_matplotlib():
            raise InputError(
                '--plot needs Matplotlib. Install eoscli\'s extra, with pip install ".[plot]" in its source folder, '
                "or pip install matplotlib"
            )
        self.progress = Progress(quiet)

    def __enter__(self) -> "Destination":
        return self

    def __exit__(self, *_: object) -> None:
        self.progress.finish()

    def _format(self, asked: str | None, formats: Sequence[str]) -> str:
        if asked is not None:
            name = asked.lower() if asked.lower() not in ("md", "tex") else _EXTENSIONS[asked.lower()]
            if name not in formats:
                raise InputError(
                    f"--format: {quoted(asked)} is not a format of this output. {suggestion(asked, formats)}"
                )
            return name
        extension = extension_of(self.path)
        named = _EXTENSIONS.get(extension)
        if named in ("markdown", "latex") and named not in formats:
            named = None
        if extension in _NOT_WRITTEN or (named or formats[0]) not in formats:
            remedy = "Use --plot for a picture" if extension in PLOT_FORMATS else f"Use one of {', '.join(formats)}"
            raise InputError(f"-o: this output cannot be written as .{extension}. {remedy}")
        if extension in ("html", "htm") and len(formats) > 1:
            self.warnings.add([Notice("format", f"{self.path} gets CSV, since eoscli writes no HTML. Try a .md file")])
        return named or formats[0 if self.is_terminal or len(formats) == 1 else 1]

    @property
    def is_watched(self) -> bool:
        """Whether a person is reading the table as it comes."""
        return self.is_terminal and self.format == "table"

    def expect_rows(self, count: int) -> None:
        """Refuse now a table that the format cannot hold."""
        if self.format == "xlsx":
            from eoscli.output.workbook import check_size

            check_size(count)

    def protect(self, paths: Iterable[str]) -> None:
        """No output may replace these inputs, under whatever name."""
        self._inputs.update(filter(None, paths))

    def check(self) -> None:
        """Call this once every input has been read."""
        files.check_target(self.path, self._inputs)
        if self.plot is not None:
            files.check_target(self.plot, self._inputs)
            if os.path.realpath(self.plot) == os.path.realpath(self.path):
                raise InputError(f"-o and --plot both name {self.plot}. Give each its own file")

    def write_table(self, table: Table, charts: Sequence[Chart] = ()) -> None:
        self.check()
        if not charts:
            self.warnings.add(self.units.unused([*(x.dimension for x in table.headings), *table.dimensions]))
        blocks = iter(table.blocks)
        table = table._replace(blocks=chain(_hold(blocks), blocks))
        self.write(self._encode(table), charts)

    def copy(self, path: str, text: str) -> None:
        """Write the text of an input file."""
        self.protect([path])
        self.write([text.encode()])

    def write_tables(self, tables: Sequence[Table], charts: Sequence[Chart] = ()) -> None:
        """For people: several small ones, one under another."""
        self.write(chain.from_iterable(map(self._encode, tables)), charts)

    def write(self, pieces: Iterable[bytes], charts: Sequence[Chart] = ()) -> None:
        """Neither file is replaced until both are complete."""
        self.check()
        with ExitStack() as stack:
            if self.plot is not None and charts:
                self.progress("drawing", 0.99)
                import logging

                # Matplotlib logs even while it is imported, of its font cache and its folder of settings.
                logging.getLogger("matplotlib").setLevel(logging.ERROR)
                from eoscli.output.plot import draw

                picture = draw(charts, extension_of(self.plot))
                stack.enter_context(files.writing(self.plot))(picture)
            write = stack.enter_context(files.writing(self.path))
            if self.is_terminal:
                self.progress.finish()  # the rows themselves show the progress from here on
            if self.is_watched:
                self.warnings.show()
            for piece in pieces:
                if not self.is_file:
                    self.progress.clear()
                write(piece)
        self.progress.finish()
        self.warnings.show()

    def _encode(self, table: Table) -> Iterator[bytes]:
        digits = self.digits or _RECORD_DIGITS
        if self.format == "table":
            from eoscli.output.terminal import as_text

            return as_text(table, self.digits, self.is_terminal, sys.stdout.encoding if self.is_terminal else "utf-8")
        if self.format in ("markdown", "latex"):
            from eoscli.output.documents import as_latex, as_markdown

            return (as_latex if self.format == "latex" else as_markdown)(table, self.digits or READABLE_DIGITS)
        if self.format == "xlsx":
            from eoscli.output.workbook import as_workbook

            return as_workbook(table, digits)
        if self.format == "json":
            return as_json(table, digits)
        return as_delimited(table, "\t" if self.format == "tsv" else ",", digits)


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
