"""Saturation data: eoscli's own output, a user's table, or one from the NIST WebBook."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from eoscli.constants import R
from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.reading.limits import DATA_BYTES
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid, load_fluid
from eoscli.reading.tables.cells import Cells, cell, check_row_lengths
from eoscli.reading.tables.headers import REDUCED, Header
from eoscli.reading.tables.sheet import Row, find_sheet
from eoscli.reading.text import display_name, read_text
from eoscli.units.units import Dimension

PROPERTIES = {
    "P_sat": Dimension.PRESSURE,
    "rho_l": Dimension.DENSITY,
    "rho_v": Dimension.DENSITY,
    "dH_vap": Dimension.ENERGY,
    "cp_l": Dimension.ENTROPY,
}
_PHASE_WORDS = {"liquid": "l", "vapor": "v", "vapour": "v", "gas": "v", "supercritical": "other"}
# Other columns of eoscli's own output and of the WebBook's, which nobody needs to be told about
_ROUTINE = ("z_", "ds_vap", "dp_dt", "rho_spin", "p_spin", "internal e", "entropy", "cv ", "sound", "joule", "visc",
            "therm", "surf", "phase", "t_r")  # fmt: skip


class Data(NamedTuple):
    """SI values in order of temperature, with NaN where a property is not given."""

    source: str
    T: Array
    values: Mapping[str, Array]
    fluid: Fluid  # whose critical constants reduce the data

    def where(self, keep: Array) -> "Data":
        return self._replace(T=self.T[keep], values={name: column[keep] for name, column in self.values.items()})


def critical_scale(fluid: Fluid, name: str) -> float:
    """The fluid's own critical value, by which T or a property is reduced."""
    needs = {"T": ["Tc"], "P_sat": ["Pc"], "dH_vap": ["Tc"], "cp_l": []}.get(name, ["Tc", "Pc", "Zc"])
    if missing := [constant for constant in needs if constant not in fluid.constants]:
        raise InputError(f"reducing the data needs the fluid's {missing[0]}, which {quoted(fluid.label)} lacks. Add it")
    Tc, Pc, Zc = (fluid.constants.get(constant, np.nan) for constant in ("Tc", "Pc", "Zc"))
    return {"T": Tc, "P_sat": Pc, "dH_vap": R * Tc, "cp_l": R}.get(name, Pc / (Zc * R * Tc))


def reference_data(fluid: Fluid, wanted: Collection[str] = PROPERTIES) -> Data | None:
    """The bundled data, also for a user's fluid that has a bundled one's CAS number or name."""
    stem = fluid.stem or bundled.known_stem(fluid.text("cas") or fluid.name)
    if stem is None:
        return None
    original = fluid if fluid.stem and fluid.label == fluid.name else load_fluid(stem)
    return DataFile(bundled.reference_path(stem)).read(original, wanted)._replace(source="bundled reference data")


def _columns_by_role(headers: list[Header | None]) -> dict[str, list[int]]:
    roles = {header.role for header in headers if header}
    by_role: dict[str, dict[int, Header]] = {}
    for index, header in enumerate(headers):
        if header:
            # "h_vap" is the enthalpy of vaporization, except beside the liquid's enthalpy.
            role = ("h_v" if "h_l" in roles else "dH_vap") if header.role == "h_vap" else header.role
            by_role.setdefault(role, {})[index] = header
    # Beside T [K], a column t [s] is something else, and T_r adds nothing.
    return {
        role: [index for index, header in found.items() if header.has_usable_unit and header.unit != REDUCED]
        or [index for index, header in found.items() if header.unit != REDUCED]
        or list(found)
        for role, found in by_role.items()
    }


class DataFile:
    def __init__(self, path: str) -> None:
        self._sheet = sheet = find_sheet(read_text(path, DATA_BYTES), display_name(path))
        self._columns = _columns_by_role(sheet.headers)
        self._is_stacked = "phase" in self._columns and any(role in self._columns for role in ("rho", "v", "h", "cp"))
        check_row_lengths(sheet, may_be_short=self._is_stacked)
        self._cells = Cells(sheet)

    @property
    def names_fluids(self) -> bool:
        return "fluid" in self._columns

    def notices(self) -> list[Notice]:
        sheet = self._sheet
        phaseless = () if self._is_stacked else ("rho", "v", "h", "cp")
        used = {index for role, indices in self._columns.items() if role not in phaseless for index in indices}
        unused = [
            quoted(title)
            for index, title in enumerate(sheet.titles)
            if title and index not in used and not title.lower().startswith(_ROUTINE)
        ]
        texts = [f"columns not used: {', '.join(unused[:10])}"] if unused else []
        if sheet.footer_line:
            texts.append(f"the text from line {sheet.footer_line} on has no numbers, and is not used")
        return [Notice("data", f"{sheet.name}: {text}") for text in texts]

    @quiet
    def read(self, fluid: Fluid, wanted: Collection[str] = PROPERTIES) -> Data:
        rows = self._rows_of(fluid)
        liquid, vapour = self._pair_phases(rows, fluid) if self._is_stacked else (rows, rows)
        T = self._column("T", liquid, fluid)
        assert T is not None
        values = {}
        for name in wanted:
            column = self._property(name, liquid, vapour, fluid)
            if column is not None and not np.isnan(column).all():
                self._require(~(np.isnan(T) & ~np.isnan(column)), liquid, "the temperature is missing")
                # dH_vap is zero at the critical point, where no relative deviation exists.
                column = np.where(column == 0, np.nan, column) if name == "dH_vap" else column
                self._require(~((column <= 0) | np.isinf(column)), liquid, f"{name} must be finite and above zero")
                values[name] = column
        if not values:
            raise InputError(f"{self._sheet.name}: has no values of {' or '.join(wanted)}. Check its headers")
        self._require(~((T <= 0) | np.isinf(T)), liquid, "the temperature must be finite and above 0 K")
        data = Data(self._sheet.name, T, values, fluid)
        data = data.where(np.flatnonzero(~np.isnan(list(values.values())).all(axis=0)))
        return data.where(np.lexsort([*data.values.values(), data.T]))

    def _require(self, holds: Array, rows: list[Row], problem: str) -> None:
        if not holds.all():
            line = rows[int(holds.argmin())].line
            raise InputError(f"{self._sheet.name}:{line}: {problem}. Check the cell and its column's unit")

    def _rows_of(self, fluid: Fluid) -> list[Row]:
        rows, name = self._sheet.rows, self._sheet.name
        if self.names_fluids:
            groups: dict[str, list[Row]] = {}
            label = ""
            for row in rows:
                label = cell(row, self._columns["fluid"][0]) or label  # often only a group's first row is labelled
                groups.setdefault(bundled.name_key(label), []).append(row)
            keys = [key for key in map(bundled.name_key, fluid.names) if key in groups]
            if keys or len(groups) > 1 or (fluid.stem and bundled.known_stem(label)):
                if not keys:
                    raise InputError(f"{name}: no row of its fluid column is for {quoted(fluid.label)}. Check the name")
                rows = groups[keys[0]]
        if "eos" in self._columns and len({cell(row, self._columns["eos"][0]) for row in rows}) > 1:
            raise InputError(f"{name}: has rows from several models. Keep those of one")
        return rows

    def _pair_phases(self, rows: list[Row], fluid: Fluid) -> tuple[list[Row], list[Row]]:
        """In the stacked layout, a vapour row is one cell short, so its phase is not under the header."""
        phases = [next((_PHASE_WORDS[c.lower()] for c in row.cells if c.lower() in _PHASE_WORDS), "") for row in rows]
        if "" in phases:
            raise InputError(f"{self._sheet.name}:{rows[phases.index('')].line}: the phase must be liquid or vapor")
        states = [column for role in ("T", "P") if (column := self._column(role, rows, fluid)) is not None]
        self._require(~np.isnan(states[0]), rows, "the temperature is missing")
        order = np.lexsort(states[::-1])
        liquid, vapour = ([index for index in order if phases[index] == phase] for phase in "lv")
        if "other" in phases or not all(np.array_equal(c[liquid], c[vapour], equal_nan=True) for c in states):
            raise InputError(
                f"{self._sheet.name}: this is not saturation data, since its liquid and vapor rows do not pair up "
                "at the same T and P. It looks like an isotherm or an isobar: use a table of saturation properties"
            )
        return [rows[index] for index in liquid], [rows[index] for index in vapour]

    def _property(self, name: str, liquid: list[Row], vapour: list[Row], fluid: Fluid) -> Array | None:
        def of_phase(noun: str, phase: str) -> Array | None:
            role = noun if self._is_stacked and noun in self._columns else f"{noun}_{phase}"
            return self._column(role, liquid if phase == "l" else vapour, fluid)

        if name == "P_sat":
            return self._column("P", liquid, fluid)
        if name == "cp_l":
            return of_phase("cp", "l")
        if name == "dH_vap":
            if "dH_vap" in self._columns:
                return self._column("dH_vap", liquid, fluid)
            h_l, h_v = of_phase("h", "l"), of_phase("h", "v")
            return None if h_l is None or h_v is None else h_v - h_l
        self._check_density_has_phase()
        density = of_phase("rho", name[-1])
        volume = of_phase("v", name[-1]) if density is None else None
        return density if volume is None else 1 / volume

    def _column(self, role: str, rows: list[Row], fluid: Fluid) -> Array | None:
        if role not in self._columns:
            return None
        sheet, indices = self._sheet, self._columns[role]
        first, *others = (self._cells.column(index, rows, fluid.molar_mass) for index in indices)
        # One quantity in two units is ordinary; two different series under one name are not.
        if any(
            (np.abs(other / first - 1) > 5e-3).any() or (np.isnan(first) > np.isnan(other)).any() for other in others
        ):
            titles = " and ".join(quoted(sheet.titles[index]) for index in indices[:3])
            raise InputError(f"{sheet.name}:{sheet.header_line}: {titles} disagree. Keep one of them")
        header = sheet.headers[indices[0]]
        is_reduced = header is not None and header.unit == REDUCED
        return first * critical_scale(fluid, "P_sat" if role == "P" else role) if is_reduced else first

    def _check_density_has_phase(self) -> None:
        if "rho" in self._columns and not (self._is_stacked or self._columns.keys() & {"rho_l", "rho_v"}):
            sheet = self._sheet
            title = quoted(sheet.titles[self._columns["rho"][0]])
            raise InputError(
                f"{sheet.name}:{sheet.header_line}: {title} does not say which phase. Title it rho_l or rho_v"
            )
