"""The data of a binary mixture from a file: P-x-y, T-x-y, P-x or T-x."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import reweighted
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid, corresponding_pressure, molar_masses
from eoscli.reading.specs.identity import is_name_of
from eoscli.reading.tables.cells import Cells, check_one_model, check_row_lengths, columns_by_role, unused_columns
from eoscli.reading.tables.saturation_file import gauge_remarks
from eoscli.reading.tables.sheet import Row, Sheet
from eoscli.reading.tables.titles import MOLECULAR, REDUCED

_NAME_COLUMN = re.compile(r"(?i)(?:fluid|component|compound|substance|name)[ _]?(\[?\d\]?)")
_NUMBERED_NAME = re.compile(r"(?:^|[\s#+:;/])([^\s#+:;/(][^+:;/]*?)\s*\(([12])\)")
_ROUNDING = 0.006  # by which two fractions may miss a sum of 1
_NOUNS = {"T": "temperature", "P": "pressure"}


class BinaryData(NamedTuple):
    """SI values, and mole fractions of the first fluid. y1 is NaN where it is not given."""

    source: str
    T: Array
    P: Array
    x1: Array
    y1: Array
    notices: tuple[Notice, ...] = ()

    @property
    def z(self) -> Array:
        return np.array([self.x1, 1 - self.x1])


@quiet
def read_binary(sheet: Sheet, fluids: Sequence[Fluid], given: dict[str, float | None]) -> BinaryData:
    """`given` has T and P from the command line, for a file that lacks one."""
    check_row_lengths(sheet)
    reader = _Reader(sheet, fluids)
    T, P, x1, y1 = reader.state("T", given["T"]), reader.state("P", given["P"]), *map(reader.fractions, "xy")
    is_whole, remarks = np.isfinite(T + P + x1), reader.remarks
    if not is_whole.any():
        raise InputError(f"{sheet.name}: no row has all of T, P and the liquid's composition.{sheet.hint()}")
    if not is_whole.all():
        lines = ", ".join(str(reader.rows[place].line) for place in np.flatnonzero(~is_whole)[:10])
        remarks.append(f"rows that lack T, P or the liquid's composition are not used: line {lines}")
    values = np.array([T, P, x1, y1])[:, is_whole]
    data = BinaryData(sheet.name, *values[:, np.lexsort(values[[3, 1, 2, 0]])])
    remarks += _doubts(data, fluids) + reader.cells.remarks() + unused_columns(sheet, reader.used, ("rho_l_", "rho_v_"))
    return data._replace(notices=tuple(sheet.notices(remarks)))


class _Reader:
    def __init__(self, sheet: Sheet, fluids: Sequence[Fluid]) -> None:
        self._sheet, self._fluids, self._columns = sheet, fluids, columns_by_role(sheet)
        self.cells, self.rows = Cells(sheet), sheet.rows
        self.used: set[int] = set()
        self.remarks: list[str] = []
        subjects = [title.subject for title in sheet.header.titles if title]
        self._counts_from_zero = "[0]" in subjects or "0" in subjects
        self._is_reversed = self._order()
        check_one_model(sheet, self._columns, self.rows)
        self.remarks += sheet.about_second_table()

    def _named(self, name: str) -> int | None:
        places = [place for place, fluid in enumerate(self._fluids) if name and is_name_of(name, fluid)]
        return places[0] if len(places) == 1 else None

    def _number(self, subject: str) -> int | None:
        """From 0."""
        if digit := re.fullmatch(r"\[?(\d)\]?", subject):
            return int(digit[1]) - (not self._counts_from_zero)
        return {"": 0, "a": 0, "b": 1}.get(subject.lower())

    def _order(self) -> bool:
        """Whether the file's fluid 1 is the second one, by columns of names or by a caption such as 'water (1)'."""
        sheet, votes = self._sheet, set()
        for index, text in enumerate(sheet.header.texts):
            if (match := _NAME_COLUMN.fullmatch(text)) and (number := self._number(match[1])) in (0, 1):
                self.rows = [row for row in self.rows if not self._is_stranger(row.cell(index))]
                votes |= {
                    self._named(name) != number for row in self.rows if self._named(name := row.cell(index)) is not None
                }
                self.used.add(index)
        for line in [line for caption in sheet.captions for line in caption]:
            for phrase, digit in _NUMBERED_NAME.findall(line.text[:300]):
                endings = [" ".join(phrase.split()[-count:]) for count in (4, 3, 2, 1)]
                name = next((x for x in endings if self._named(x) is not None or self._is_stranger(x)), "")
                if self._is_stranger(name):
                    raise sheet.error(line.number, f"this is about {quoted(name)}, which is neither of the two fluids")
                votes |= {self._named(name) != int(digit) - 1} if name else set()
        if not self.rows or len(votes) > 1:
            problem = "has the fluids in both orders" if self.rows else "has no rows for these two fluids"
            raise InputError(f"{sheet.name}: {problem}. Keep the rows of one mixture, in one order")
        if len(self.rows) < len(sheet.rows):
            self.remarks.append(f"{len(sheet.rows) - len(self.rows)} rows are for other fluids, and are not used")
        return True in votes

    def _is_stranger(self, name: str) -> bool:
        return bool(name) and self._named(name) is None and bundled.known_stem(name) is not None

    def state(self, role: str, given: float | None) -> Array:
        sheet, noun = self._sheet, _NOUNS[role]
        if role not in self._columns:
            if given is None:
                raise InputError(
                    f"{sheet.name}: has no {noun}. If all its rows have the same, give it with -{role}.{sheet.hint()}"
                )
            return np.full(len(self.rows), given)
        title = sheet.header.titles[self._columns[role][0]]
        if title and title.unit in (REDUCED, MOLECULAR):
            raise InputError(f"{sheet.name}: a mixture's {noun} cannot be a reduced one. Give it with a unit")
        found = self.cells.only(self._columns[role], self.rows, None)
        self.used.update(self._columns[role])
        self.remarks += gauge_remarks(sheet, found) if role == "P" else []
        self._require(~((found.values <= 0) | np.isinf(found.values)), f"the {noun} must be finite and above zero")
        if given is not None and (np.abs(found.values / given - 1) > 1e-3).any():
            raise InputError(f"-{role}: {sheet.name} has its own {noun}, which is another. Leave the option out")
        return found.values if given is None else np.where(np.isnan(found.values), given, found.values)

    def fractions(self, role: str) -> Array:
        """Of the first fluid, from whichever columns tell them."""
        found, sheet = np.full(len(self.rows), np.nan), self._sheet
        for index, title in enumerate(sheet.header.titles):
            if not title or title.role != role:
                continue
            values, text = self.cells.column(index, self.rows, None).values, quoted(sheet.header.texts[index])
            self.used.add(index)
            if not np.nan_to_num(values).any() and self._number(title.subject) not in (0, 1):
                continue
            place = self._place(title.subject, text)
            hint = "" if title.is_per_cent else f" For per cent, title it {role}1 [%].{sheet.hint()}"
            self._require(~((values < 0) | (values > 1)), f"{text} is not a fraction from 0 to 1", hint)
            values = 1 - values if place else values
            if title.basis == "mass":
                values = reweighted(np.array([values, 1 - values]), 1 / molar_masses(self._fluids))[0]
            self._require(
                ~(np.abs(values - found) > _ROUNDING), f"{text} disagrees with an earlier column", sheet.hint()
            )
            found = np.where(np.isnan(values) | (np.isfinite(found) & bool(place)), found, values)
        return found

    def _place(self, subject: str, text: str) -> int:
        sheet, number = self._sheet, self._number(subject)
        place = self._named(subject) if number is None else number ^ self._is_reversed
        if (
            subject == "[1]"
            and not self._counts_from_zero
            and "[2]" not in (x.subject for x in sheet.header.titles if x)
        ):
            raise sheet.error(sheet.header.line, f"{text} may count the fluids from 0 or from 1.{sheet.hint()}")
        if place not in (0, 1):
            names = " nor ".join(fluid.label for fluid in self._fluids)
            raise sheet.error(sheet.header.line, f"{text} is for neither {names}.{sheet.hint()}")
        return place

    def _require(self, holds: Array, problem: str, hint: str = "") -> None:
        if not holds.all():
            row: Row = self.rows[int(holds.argmin())]
            raise self._sheet.error(row.line, f"{problem}. Check the cell and its column.{hint}")


def _doubts(data: BinaryData, fluids: Sequence[Fluid]) -> list[str]:
    """From the fluids' vapour pressures, by corresponding states."""
    if not all(name in fluid.constants for fluid in fluids for name in ("Tc", "Pc", "omega")):
        return []
    Tc, Pc, omega = (np.array([[fluid.constants[name]] for fluid in fluids]) for name in ("Tc", "Pc", "omega"))
    simple, per_omega = corresponding_pressure(np.minimum(data.T / Tc, 1.2))
    ln_P = np.log(Pc) + simple + omega * per_omega
    doubts, volatility = [], np.median(ln_P[0] - ln_P[1]) if (data.T < Tc).all() else np.log(Tc[1, 0] / Tc[0, 0]) * 5
    # Without y, the pressure rises towards the more volatile fluid.
    has_y, excess = np.isfinite(data.y1).any(), np.log(data.P) - ln_P.mean(axis=0)
    trend = np.nanmean(data.y1 - data.x1) if has_y else np.mean((data.x1 - data.x1.mean()) * excess)
    if abs(volatility) > 0.5 and trend * np.sign(volatility) < -0.01:
        first, second = (fluid.label for fluid in fluids)
        doubts.append(f"x1 is taken as {first}'s, but looks like {second}'s. Name the fluids in the file's order")
    below, above = np.median(ln_P.min(axis=0) - np.log(data.P)), np.median(np.log(data.P) - ln_P.max(axis=0))
    if below > 3 or (above > 3 and (data.T < Tc).all()):
        doubts.append("its pressures are far from both fluids' vapour pressures. Check the units of T and P")
    return doubts
