"""The data that `compare` and `fit` use for each fluid."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

from eoscli.analysis.deviations import within
from eoscli.errors import InputError, Notice, note, quoted
from eoscli.output.destination import Destination
from eoscli.reading import limits
from eoscli.reading.grid_argument import parse_grid, parse_interval
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import claimed_fluid, mismatches
from eoscli.reading.tables.data import Data, reference_data
from eoscli.reading.tables.grid import KINDS
from eoscli.reading.text import display_name, read_bytes

if TYPE_CHECKING:
    from eoscli.reading.tables.binary_file import BinaryData
    from eoscli.reading.tables.saturation_file import SaturationFile
    from eoscli.reading.tables.sheet import Sheet


class DataOptions(NamedTuple):
    path: str | None
    sheet: str | None
    columns: str | None
    tr_range: str | None
    T: str | None  # for a binary's file that lacks it
    P: str | None


class DataSource:
    def __init__(self, options: DataOptions, fluids: Sequence[Fluid], destination: Destination) -> None:
        self.options, self._fluids, self._destination = options, fluids, destination
        self._limits = None if options.tr_range is None else parse_interval(options.tr_range, "--tr-range")
        self.sheet, self._content = None, b""
        self._file: SaturationFile | None = None
        if options.path is not None:
            self._content = read_bytes(options.path, limits.DATA_BYTES)
            with self._advice_tried():
                self.sheet = self._read(options.columns)
            destination.protect([options.path])
        elif options.columns is not None:
            raise InputError("--columns gives the titles of a data file. Name one with --data FILE")

    def _read(self, columns: str | None) -> "Sheet":
        from eoscli.reading.tables.saturation_file import read_data_sheet

        name = display_name(self.options.path or "")
        return read_data_sheet(self._content, name, self._fluids, self.options.sheet, columns)

    @contextmanager
    def _advice_tried(self) -> Iterator[None]:
        """An error's --columns is offered only if the file can then be read, and looks sound."""
        try:
            yield
        except InputError as error:
            from eoscli.reading.tables.hints import COLUMNS_ADVICE

            problem, _, columns = str(error).partition(COLUMNS_ADVICE)
            if not columns or (fault := self._fault_with(columns.strip(" '"))) is None:
                raise
            if "not saturation data" in fault:
                raise InputError(fault) from None
            raise InputError(f"{problem} Correct the titles, or give them with --columns") from None

    def _fault_with(self, columns: str) -> str | None:
        """Where a unit is left to the user, one of the usual ones must do."""
        from eoscli.reading.tables.binary_file import read_binary
        from eoscli.reading.tables.hints import with_usual_units
        from eoscli.reading.tables.saturation_file import SaturationFile

        fault, has_blanks = "", "[UNIT]" in columns
        for attempt in with_usual_units(columns):
            try:
                sheet = self._read(attempt)
                if self._is_binary(sheet):
                    read_binary(sheet, self._fluids, self._conditions())
                    return None
                data = SaturationFile(sheet).read(self._fluids[0])[0]
                if has_blanks or not any("far from" in notice.text for notice in data.notices):
                    return None
            except InputError as error:
                fault = fault or str(error).partition(" Say what")[0]
        # With several units to choose, a misfit of sizes may only mean that the right ones were not tried.
        return None if has_blanks and columns.count("[UNIT]") > 2 and "titles and units" in fault else fault

    def _conditions(self) -> dict[str, float | None]:
        return {"T": _one_value("-T", self.options.T), "P": _one_value("-P", self.options.P)}

    @property
    def is_binary(self) -> bool:
        return self.sheet is not None and self._is_binary(self.sheet)

    def _is_binary(self, sheet: "Sheet") -> bool:
        roles = {title.role for title in sheet.header.titles if title}
        return len(self._fluids) == 2 and "x" in roles and ("fluid" not in roles or "y" in roles)

    def binary(self, fluids: Sequence[Fluid]) -> "BinaryData":
        from eoscli.reading.tables.binary_file import read_binary

        assert self.sheet is not None
        if self._limits:
            raise InputError("--tr-range is for pure fluids. Leave it out")
        with self._advice_tried():
            data = read_binary(self.sheet, fluids, self._conditions())
        self._destination.warnings.add(data.notices)
        return data

    def saturation(
        self, fluid: Fluid, wanted: Collection[str], molecule: tuple[float, float] | None, is_one_of_several: bool
    ) -> Data:
        if self.options.T or self.options.P:
            raise InputError("-T and -P are for the data of a binary mixture. Name two fluids, or leave them out")
        data = self._from_file(fluid, wanted, molecule, is_one_of_several) if self.sheet else _bundled(fluid, wanted)
        self._destination.warnings.add([*fluid.notices, *data.notices])
        if self._limits:
            data = within(data, self._limits)
            if not len(data.T):
                problem = f"{data.source} has no point for {fluid.label} in {self.options.tr_range}"
                raise InputError(f"--tr-range: {problem}. Widen it")
        return data

    def _from_file(
        self, fluid: Fluid, wanted: Collection[str], molecule: tuple[float, float] | None, is_one_of_several: bool
    ) -> Data:
        from eoscli.reading.tables.saturation_file import SaturationFile

        assert self.sheet is not None
        with self._advice_tried():
            self._file = self._file or SaturationFile(self.sheet)
            data, is_by_name = self._file.read(fluid, wanted, molecule)
        if is_one_of_several and not is_by_name:
            text = f"{self.sheet.name} has no fluid column, so the same data are used for every fluid"
            return data._replace(notices=(*data.notices, Notice("data", text)))
        return data


def _one_value(option: str, text: str | None) -> float | None:
    grid = None if text is None else parse_grid(text, option, KINDS[option])
    if grid and grid.size > 1:
        raise InputError(f"{option} gives the one value that the data lack. Give a single one")
    return grid and grid.ends[0]


def _bundled(fluid: Fluid, wanted: Collection[str]) -> Data:
    data = reference_data(fluid, wanted)
    if data is None:
        other, cause = claimed_fluid(fluid), ""
        if other:
            key = "CAS number" if fluid.text("cas") else "name"
            cause = f": it has the {key} of {other.name}, but not its {' or '.join(mismatches(fluid, other))}"
        raise InputError(f"there are no bundled data for {quoted(fluid.label)}{cause}. Give some with --data FILE")
    if not data.values:
        raise InputError(f"the {data.source} of {fluid.name} have no {' or '.join(wanted)}. Give some with --data FILE")
    return (
        data if fluid.stem else data._replace(notices=(note(f"{fluid.label} is measured against the {data.source}"),))
    )
