"""Saturation data from a file: eoscli's own output, a user's table, or one from the NIST WebBook."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading import limits
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.captions import Captions
from eoscli.reading.tables.cells import (
    Cells,
    Numbers,
    check_one_model,
    check_row_lengths,
    columns_by_role,
    unused_columns,
)
from eoscli.reading.tables.data import PROPERTIES, Data, critical_scale, molecular_scale
from eoscli.reading.tables.lines import text_lines
from eoscli.reading.tables.reader import find_sheet, read_sheet
from eoscli.reading.tables.selection import Selection, select_rows
from eoscli.reading.tables.sense import check_sense, is_compressed
from eoscli.reading.tables.sheet import Request, Row, Sheet, line_numbers, without_totals
from eoscli.reading.tables.titles import BY_PHASE, MOLECULAR, PARTIAL, REDUCED, Title
from eoscli.reading.text import as_text, is_thermoml, is_workbook

_PHASE_WORD = re.compile(
    r"(?i)(?:sat(?:urated|\.)? ?)?"
    r"(?:(?P<l>l|liq\.?|liquid)|(?P<v>v|g|vap\.?|vapou?r|gas|steam))|(?P<other>supercritical)"
)
# Other columns of eoscli's own output and of the WebBook's, which nobody needs to be told about
_ROUTINE = ("z_", "ds_vap", "dp_dt", "rho_spin", "p_spin", "internal e", "entropy", "cv ", "sound", "joule", "visc",
            "therm", "surf", "phase", "t_r", "t_star", "p_star", "n_l_star", "n_v_star", "error_", "cv_", "s_l_",
            "s_v_", "u_l_", "u_v_", "w_l_", "w_v_")  # fmt: skip
_GAUGE_TEXT = re.compile(r"(?i)ga[u]?ge pressures?|pressures? (?:\w+ ){0,2}ga[u]?ge\b(?!:)|\(ga[u]?ge\)|psig|barg|kPag")


def _is_of_use(titles: Sequence[Title]) -> bool:
    """Either saturation data, or those of a binary mixture, which may lack T or P."""
    roles = {title.role for title in titles if title.dimension and title.role != PARTIAL}
    others = {title.role for title in titles}
    return ("T" in roles and len(roles) > 1) or ("x" in others and bool(others & {"T", "P", "y", PARTIAL}))


def read_data_sheet(
    content: bytes, name: str, fluids: Sequence[Fluid], sheet: str | None, columns: str | None
) -> Sheet:
    request = Request(_is_of_use, "a temperature and a property", limits.DATA_BYTES, sheet, columns)
    if is_workbook(content) or not is_thermoml(text := as_text(content, name)):
        return read_sheet(content, name, request)
    from eoscli.reading.tables.thermoml import as_table

    if sheet is not None or columns is not None:
        raise InputError(f"{name} is a ThermoML file, which says what its columns are. Leave out --columns and --sheet")
    table = as_table(text, name, fluids)
    return find_sheet(text_lines(table.text, name), name, request._replace(takes_columns=False))._replace(
        remarks=table.remarks
    )


def gauge_remarks(sheet: Sheet, pressures: Numbers | None) -> list[str]:
    lines = [
        line for line in sheet.captions[0] if _GAUGE_TEXT.search(line.text) and "absolute" not in line.text.lower()
    ]
    if not (lines and pressures and pressures.unit and not pressures.unit.is_gauge and sheet.header.lines):
        return []
    return [
        f"line {lines[0].number} speaks of gauge pressure, but the column's title does not, so it is read as absolute"
    ]


def _phase_of(row: Row) -> str:
    """In the WebBook's stacked layout, a vapour row is one cell short, so its phase is not under the header."""
    match = next(filter(None, map(_PHASE_WORD.fullmatch, reversed(row.cells))), None)
    return str(match.lastgroup) if match else ""


class _Points(NamedTuple):
    """For each point, a row with its T and P, and that of each phase, which is empty if it is missing."""

    rows: list[Row]
    liquid: list[Row]
    vapour: list[Row]


class SaturationFile:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet = without_totals(sheet)
        self._columns = {role: own for role, own in columns_by_role(sheet).items() if role not in ("x", "y", PARTIAL)}
        if "T" not in self._columns:
            raise sheet.error(
                sheet.header.line, f"there is no temperature. For a mixture, name both fluids.{sheet.hint()}"
            )
        if "phase" not in self._columns and (phases := self._untitled_phases()):
            self._columns["phase"] = phases
        self._is_stacked = "phase" in self._columns and any(role in self._columns for role in BY_PHASE)
        self._only_phase = "" if self._is_stacked else self._phase_in_caption()
        check_row_lengths(sheet, may_be_short=self._is_stacked)
        self._cells = Cells(sheet)

    def _untitled_phases(self) -> list[int]:
        rows = self._sheet.rows
        return [i for i in range(len(rows[0].cells)) if all(_PHASE_WORD.fullmatch(row.cell(i)) for row in rows)]

    def _phase_in_caption(self) -> str:
        """Such as "Saturated liquid water", for columns whose own titles do not say."""
        text = re.sub(r"(?i)vapou?r pressures?", "", " ".join(line.text for line in self._sheet.captions[0]))
        found = [
            phase
            for phase, word in (("l", "liquid"), ("v", "vapou?r|steam|gas"))
            if re.search(rf"(?i)\b(?:{word})\b", text)
        ]
        return found[0] if len(found) == 1 else ""

    @property
    def is_molecular(self) -> bool:
        titles = [self._sheet.header.titles[own[0]] for own in self._columns.values()]
        return any(title and title.unit == MOLECULAR for title in titles)

    @quiet
    def read(
        self, fluid: Fluid, wanted: Collection[str] = PROPERTIES, molecule: tuple[float, float] | None = None
    ) -> tuple[Data, bool]:
        """The data, and whether the file itself says that they are this fluid's. `molecule` gives molecular units."""
        sheet = self._sheet
        taken = {index for role, own in self._columns.items() if role not in ("fluid", "name") for index in own}
        selection = select_rows(sheet, fluid, taken)
        check_one_model(sheet, self._columns, selection.rows)
        reader = _Reader(sheet, self._cells, self._columns, fluid, molecule)
        points = self._by_phase(selection.rows, reader)
        T = reader.numbers("T", points.rows)
        assert T is not None
        columns = {name: self._property(name, reader, points) for name in PROPERTIES if name in wanted}
        given = {name: numbers for name, numbers in columns.items() if numbers and not np.isnan(numbers.values).all()}
        remarks = self._about_columns(selection) + gauge_remarks(sheet, given.get("P_sat"))
        values: dict[str, Array] = {}
        for name, numbers in given.items():
            reader.require(~(np.isnan(T.values) & ~np.isnan(numbers.values)), points.rows, "the temperature is missing")
            # A zero has no relative deviation. dH_vap is zero at the critical point; anything else has been rounded.
            is_zero = (numbers.values == 0) | ((numbers.written == 0) & np.isinf(numbers.values))
            if is_zero.any() and name != "dH_vap":
                lines = line_numbers([points.rows[place].line for place in np.flatnonzero(is_zero)])
                remarks.append(f"{name} is rounded to zero, and is skipped, on line {lines}")
            column = np.where(is_zero, np.nan, numbers.values)
            reader.require(~((column <= 0) | np.isinf(column)), points.rows, f"{name} must be finite and above zero")
            if not np.isnan(column).all():
                values[name] = column
        if not values:
            raise InputError(f"{sheet.name}: has no values of {' or '.join(wanted)}.{sheet.hint()}")
        is_possible = ~((T.values <= 0) | np.isinf(T.values))
        reader.require(is_possible, points.rows, "the temperature must be finite and above 0 K")

        data = Data(sheet.name, T.values, values, fluid)
        if "P" not in self._columns:
            self._check_stated_pressure(data)
        units = {"T": T.unit} | {name: numbers.unit for name, numbers in given.items()}
        doubts = check_sense(data, units, [row.line for row in points.rows], is_real=not self.is_molecular)
        notices = tuple(sheet.notices(remarks + [doubt.remark for doubt in doubts]))
        suspicion = next((doubt.suspicion for doubt in doubts if doubt.suspicion), "")
        return data.in_order()._replace(notices=notices, suspicion=suspicion), selection.is_by_name

    def _check_stated_pressure(self, data: Data) -> None:
        """A liquid at 1 atm is as good as saturated, but a compressed one is not, and nor is a vapour."""
        if any(re.search(r"(?i)saturat|coexist", line.text) for line in self._sheet.captions[0]):
            return
        for stated in Captions(self._sheet).stated("P"):
            if is_compressed(data, np.full(len(data.T), stated.value)) or ("rho_v" in data.values and len(data.T) > 1):
                problem = f"this is not saturation data, since it is all at {quoted(stated.words)}"
                raise self._sheet.error(stated.line, f"{problem}. Use a table of saturation properties")

    def _about_columns(self, selection: Selection) -> list[str]:
        unusable = ["name"] if self._is_stacked or self._only_phase else ["name", *BY_PHASE]
        used = {index for role, indices in self._columns.items() if role not in unusable for index in indices}
        remarks = selection.remarks + unused_columns(self._sheet, used | set(selection.columns), _ROUTINE)
        remarks += self._cells.remarks()
        if self._only_phase and "rho" in self._columns:
            phase = "liquid" if self._only_phase == "l" else "vapour"
            remarks.append(f"the density is taken as the {phase}'s, by the caption")
        return remarks

    def _by_phase(self, rows: list[Row], reader: "_Reader") -> _Points:
        if not self._is_stacked:
            return _Points(rows, rows, rows)
        phases = list(map(_phase_of, rows))
        if "" in phases:
            raise self._sheet.error(rows[phases.index("")].line, "the phase must be liquid or vapor")
        if "other" in phases:
            raise InputError(
                f"{self._sheet.name}: this is not saturation data, since some rows are supercritical. "
                "It looks like an isotherm or an isobar: use a table of saturation properties"
            )
        columns = [numbers.values.tolist() for role in ("T", "P") if (numbers := reader.numbers(role, rows))]
        # A state may be listed twice. Its second liquid then goes with its second vapour.
        points: dict[tuple[str, int], dict[str, Row]] = {}
        times_seen: Counter[tuple[str, str]] = Counter()
        for row, phase, state in zip(rows, phases, map(repr, zip(*columns, strict=True)), strict=True):
            times_seen[state, phase] += 1
            points.setdefault((state, times_seen[state, phase]), {})[phase] = row
        paired = _Points([], [], [])
        for by_phase in points.values():
            either = next(iter(by_phase.values()))
            paired.rows.append(either)
            paired.liquid.append(by_phase.get("l", either._replace(cells=[])))
            paired.vapour.append(by_phase.get("v", either._replace(cells=[])))
        return paired

    def _property(self, name: str, reader: "_Reader", points: _Points) -> Numbers | None:
        def of_phase(noun: str, phase: str) -> Numbers | None:
            is_shared = self._is_stacked or (phase == self._only_phase and f"{noun}_{phase}" not in self._columns)
            role = noun if is_shared and noun in self._columns else f"{noun}_{phase}"
            return reader.numbers(role, points.liquid if phase == "l" else points.vapour)

        if name == "P_sat":
            return reader.numbers("P", points.rows)
        if name == "cp_l":
            return of_phase("cp", "l")
        if name == "dH_vap":
            if "dH_vap" in self._columns:
                return reader.numbers("dH_vap", points.rows)
            h_l, h_v = of_phase("h", "l"), of_phase("h", "v")
            return h_v._replace(values=h_v.values - h_l.values) if h_l and h_v else None
        self._check_density_has_phase()
        phase = name.removeprefix("rho_")
        if density := of_phase("rho", phase):
            return density
        volume = of_phase("v", phase)
        return volume._replace(values=1 / volume.values) if volume else None

    def _check_density_has_phase(self) -> None:
        has_phase = self._is_stacked or self._only_phase or self._columns.keys() & {"rho_l", "rho_v"}
        if "rho" in self._columns and not has_phase:
            sheet = self._sheet
            title = quoted(sheet.header.texts[self._columns["rho"][0]])
            raise sheet.error(
                sheet.header.line, f"{title} does not say which phase. Title it rho_l or rho_v.{sheet.hint()}"
            )


class _Reader:
    """A sheet's columns in SI units, for one fluid."""

    def __init__(
        self,
        sheet: Sheet,
        cells: Cells,
        columns: dict[str, list[int]],
        fluid: Fluid,
        molecule: tuple[float, float] | None,
    ) -> None:
        self._sheet, self._cells, self._columns, self._fluid, self._molecule = sheet, cells, columns, fluid, molecule

    def numbers(self, role: str, rows: list[Row]) -> Numbers | None:
        if role not in self._columns:
            return None
        found = self._cells.only(self._columns[role], rows, self._fluid.molar_mass)
        title, name = self._sheet.header.titles[self._columns[role][0]], "P_sat" if role == "P" else role
        if title and title.unit == REDUCED:
            return found._replace(values=found.values * critical_scale(self._fluid, name))
        if title and title.unit == MOLECULAR:
            if self._molecule is None:
                raise InputError(
                    f"{self._sheet.name}: data in molecular units need a model that has epsilon and sigma, such as "
                    "kihara or pc-saft"
                )
            return found._replace(values=found.values * molecular_scale(self._molecule, name))
        return found

    def require(self, holds: Array, rows: list[Row], problem: str) -> None:
        if not holds.all():
            raise self._sheet.error(rows[int(holds.argmin())].line, f"{problem}. Check the cell and its column's unit")
