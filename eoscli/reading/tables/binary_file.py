"""The data of a binary mixture from a file: P-x-y, T-x-y, P-x or T-x."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, Notice, note, quoted
from eoscli.numerics.arrays import Array, quiet
from eoscli.numerics.fractions import reweighted
from eoscli.reading.specs.fluid import Fluid, corresponding_pressure, molar_masses
from eoscli.reading.tables.binary_rows import Identities
from eoscli.reading.tables.captions import Captions
from eoscli.reading.tables.cells import Cells, check_one_model, check_row_lengths, columns_by_role, unused_columns
from eoscli.reading.tables.saturation_file import gauge_remarks
from eoscli.reading.tables.sheet import Row, Sheet, line_numbers, without_totals
from eoscli.reading.tables.titles import MOLECULAR, PARTIAL, REDUCED, Title
from eoscli.units.amounts import MASS, MOLE

_ROUNDING = 0.006  # by which two fractions may miss a sum of 1
_ROUTINE = ("rho_l_", "rho_v_", "k1", "k2", "volatility", "gamma")  # other columns of our own output
_NOUNS = {"T": "temperature", "P": "pressure"}


class BinaryData(NamedTuple):
    """SI values, and mole fractions of the first fluid. y1 is NaN where it is not given.

    In a table of x and y alone, whichever of T and P was not held is NaN too.
    """

    source: str
    T: Array
    P: Array
    x1: Array
    y1: Array
    notices: tuple[Notice, ...] = ()

    @property
    def z(self) -> Array:
        return np.array([self.x1, 1 - self.x1])

    @property
    def lacks(self) -> str:
        """T, P or nothing."""
        return next((name for name in "TP" if np.isnan(getattr(self, name)).all() and len(self.x1)), "")

    def where(self, rows: Array | slice) -> "BinaryData":
        return self._replace(T=self.T[rows], P=self.P[rows], x1=self.x1[rows], y1=self.y1[rows])


@quiet
def read_binary(sheet: Sheet, fluids: Sequence[Fluid], given: dict[str, float | None]) -> BinaryData:
    """`given` has T and P from the command line, for a file that lacks one."""
    sheet = without_totals(sheet)
    check_row_lengths(sheet)
    reader = _Reader(sheet, fluids)
    T, P, x1, y1 = reader.columns(given)
    is_whole, remarks = np.isfinite(x1 + (y1 + np.fmax(T, P) if reader.has_only_fractions else T + P)), reader.remarks
    if not is_whole.any():
        raise InputError(f"{sheet.name}: no row has all of T, P and the liquid's composition.{sheet.hint()}")
    if not is_whole.all():
        lines = line_numbers([reader.rows[place].line for place in np.flatnonzero(~is_whole)])
        remarks.append(f"rows that lack T, P or the liquid's composition are not used: line {lines}")
    values = np.array([T, P, x1, y1])[:, is_whole]
    data = BinaryData(sheet.name, *values[:, np.lexsort(values[[3, 1, 2, 0]])])
    remarks += _doubts(data, fluids) + reader.cells.remarks() + unused_columns(sheet, reader.used, _ROUTINE)
    notes = [note(f"{sheet.name}: {text}") for text in dict.fromkeys(reader.notes)]
    return data._replace(notices=(*sheet.notices(remarks), *notes))


class _Reader:
    def __init__(self, sheet: Sheet, fluids: Sequence[Fluid]) -> None:
        self._sheet, self._fluids, self._columns = sheet, fluids, columns_by_role(sheet)
        self.cells, self._captions = Cells(sheet), Captions(sheet)
        subjects = [title.subject for title in sheet.header.titles if title]
        self._counts_from_zero = "[0]" in subjects or "0" in subjects
        self._identities = Identities(sheet, fluids, self._number)
        self.rows, self._is_reversed, naming_columns, self.remarks = self._identities.select()
        self.used, self.notes = set(naming_columns), list[str]()
        self.has_only_fractions = "y" in self._columns and not self._columns.keys() & {"T", "P", PARTIAL}
        check_one_model(sheet, self._columns, self.rows)
        self._captions.refuse_volume_basis()

    def columns(self, given: dict[str, float | None]) -> tuple[Array, Array, Array, Array]:
        """T, P, x1 and y1."""
        sheet, (p1, p2) = self._sheet, self._partial_pressures()
        T = self._state("T", given["T"])
        P = p1 + p2 if "P" not in self._columns and np.isfinite(p1 + p2).any() else self._state("P", given["P"])
        lacking = [
            role for role, values in (("T", T), ("P", P)) if np.isnan(values).all() and role not in self._columns
        ]
        if len(lacking) > self.has_only_fractions:
            nouns, options = " or ".join(map(_NOUNS.__getitem__, lacking)), " or -".join(lacking)
            advice = f"If all its rows have the same, give it with -{options}"
            if lacking == ["P"] and PARTIAL in self._columns:
                advice = "One partial pressure is not the total. Give both, or the total"
            elif len(sheet.captions) > 1:
                advice = f"Its rows are in several blocks, so give {lacking[0]} a column, or state it above each block"
            raise InputError(f"{sheet.name}: has no {nouns}. {advice}.{sheet.hint()}")
        if not self.notes:  # or else the text has said what each table is
            self.remarks += sheet.about_second_table()
        x1, y1 = self._fractions("x"), self._fractions("y")
        y1 = np.where(np.isnan(y1), np.where(np.isnan(p1), 1 - p2 / P, p1 / P), y1)
        self._require(~((y1 < 0) | (y1 > 1)), "a partial pressure is above the total")
        return T, P, x1, y1

    def _number(self, subject: str) -> int | None:
        """From 0."""
        if digit := re.fullmatch(r"\[?(\d)\]?", subject):
            return int(digit[1]) - (not self._counts_from_zero)
        return {"": 0, "a": 0, "b": 1}.get(subject.lower())

    def _state(self, role: str, given: float | None) -> Array:
        """From its column, or else from the text round the table or the command line. NaN where none gives it."""
        sheet, noun = self._sheet, _NOUNS[role]
        if role not in self._columns:
            stated = self._captions.condition(role, self.rows)
            if given is not None:
                self._captions.check_option(role, stated, given)
                self._refuse_unlabelled_blocks(role, stated)
                return np.full(len(self.rows), given)
            if np.isfinite(stated).any():
                self._require(np.isfinite(stated), f"no {noun} is stated for this row, as it is for later ones")
                self.notes.append(
                    f"{role} is taken from its text, as in {quoted(self._captions.stated(role)[-1].words)}"
                )
            return stated
        title = sheet.title(self._columns[role][0])
        if title and title.unit in (REDUCED, MOLECULAR):
            raise InputError(f"{sheet.name}: a mixture's {noun} cannot be a reduced one. Give it with a unit")
        found = self.cells.only(self._columns[role], self.rows, None)
        self.used.update(self._columns[role])
        self.remarks += gauge_remarks(sheet, found) if role == "P" else []
        values = np.where(self._is_all_zeros(found.written), np.nan, found.values)
        self._require(~((values <= 0) | np.isinf(values)), f"the {noun} must be finite and above zero")
        if given is not None and (np.abs(values / given - 1) > 1e-3).any():
            raise InputError(f"-{role}: {sheet.name} has its own {noun}, which is another. Leave the option out")
        return values if given is None else np.where(np.isnan(found.values), given, values)

    def _is_all_zeros(self, written: Array) -> Array:
        """Such a row stands for a point that was not measured. At 0 degC, a row has some pressure."""
        is_zero = written == 0
        for place in np.flatnonzero(is_zero):
            others = [index for role in ("T", "P", "y") for index in self._columns.get(role, ())]
            is_zero[place] = not any(re.search("[1-9]", self.rows[place].cell(index)) for index in others)
        return np.asarray(is_zero)

    def _refuse_unlabelled_blocks(self, role: str, stated: Array) -> None:
        """An option gives one value to all the rows, which would merge isotherms whose captions were not understood."""
        sections = {row.section for row, value in zip(self.rows, stated, strict=True) if np.isnan(value)}
        for section in sorted(sections)[1:]:
            for line in self._sheet.captions[section]:
                if re.search(r"\d{2}", line.text) and not re.search(r"\b(?:19|20)\d\d\b", line.text):
                    problem = f"this line starts a block that may have its own {_NOUNS[role]}, which -{role} would hide"
                    raise self._sheet.error(line.number, f"{problem}. Write it with its unit, or give {role} a column")

    def _partial_pressures(self) -> Array:
        """Of the two fluids; NaN where they are not given."""
        found = np.full((2, len(self.rows)), np.nan)
        for index, title in enumerate(self._sheet.header.titles):
            if title and title.role == PARTIAL and (places := self._places(title.subject)) is not None:
                found[places, np.arange(len(self.rows))] = self.cells.column(index, self.rows, None).values
                self.used.add(index)
        self._require(~(np.fmin(*found) < 0), "a partial pressure is below zero")
        return found

    def _fractions(self, role: str) -> Array:
        """Of the first fluid, from whichever columns tell them."""
        found, sheet = np.full(len(self.rows), np.nan), self._sheet
        for index, title in enumerate(sheet.header.titles):
            if not title or title.role != role:
                continue
            values, text = self.cells.column(index, self.rows, None).values, quoted(sheet.heading(index))
            self.used.add(index)
            if not np.nan_to_num(values).any() and self._number(title.subject) not in (0, 1):
                continue
            if not title.is_per_cent and np.nanmax(values, initial=0) > 1 and self._captions.speaks_of_per_cent():
                values = values / 100
            places = self._places_of_column(title.subject, text)
            hint = "" if title.is_per_cent else f" For per cent, title it {role}1 [%].{sheet.hint()}"
            self._require(~((values < 0) | (values > 1)), f"{text} is not a fraction from 0 to 1", hint)
            values = np.where(places, 1 - values, values)
            if self._basis_of(title) == MASS:
                values = reweighted(np.array([values, 1 - values]), 1 / molar_masses(self._fluids))[0]
            self._require(
                ~(np.abs(values - found) > _ROUNDING), f"{text} disagrees with an earlier column", sheet.hint()
            )
            found = np.where(np.isnan(values) | (np.isfinite(found) & (places == 1)), found, values)
        return found

    def _basis_of(self, title: Title) -> str:
        """Its own; or else what the text says, unless that is about other columns, which do state theirs."""
        sheet, captions = self._sheet, self._captions
        stated = {own.basis for own in sheet.header.titles if own and own.role == title.role and own.basis}
        if title.basis:
            if len(stated) == 1 and sheet.header.lines and captions.contradicts(title.basis) and self._all_state_it():
                problem = f"the titles say that the fractions are by {title.basis}, and the text says otherwise"
                raise sheet.error(sheet.header.line, f"{problem}. Correct one of them")
            return title.basis
        if stated:
            return MOLE
        if captions.basis() == MASS:
            self.notes.append("its fractions are taken as by mass, as its text says")
        return captions.basis()

    def _all_state_it(self) -> bool:
        return all(title.basis for title in self._sheet.header.titles if title and title.role in ("x", "y"))

    def _places(self, subject: str) -> Array | None:
        """For each row, which of the two fluids a title's subject is."""
        number = self._number(subject)
        if number in (0, 1):
            return np.asarray(self._is_reversed ^ number).astype(int)
        place = self._identities.place_of(subject)
        return np.full(len(self.rows), place) if place in (0, 1) else None

    def _places_of_column(self, subject: str, text: str) -> Array:
        sheet, subjects = self._sheet, [title.subject for title in self._sheet.header.titles if title]
        if subject == "[1]" and not self._counts_from_zero and "[2]" not in subjects:
            raise sheet.error(sheet.header.line, f"{text} may count the fluids from 0 or from 1.{sheet.hint()}")
        if (places := self._places(subject)) is None:
            names = " nor ".join(fluid.label for fluid in self._fluids)
            raise sheet.error(sheet.header.line, f"{text} is for neither {names}.{sheet.hint()}")
        return places

    def _require(self, holds: Array, problem: str, hint: str = "") -> None:
        if not holds.all():
            row: Row = self.rows[int(holds.argmin())]
            raise self._sheet.error(row.line, f"{problem}. Check the cell and its column.{hint}")


def _doubts(data: BinaryData, fluids: Sequence[Fluid]) -> list[str]:
    """From the fluids' vapour pressures, by corresponding states."""
    if data.lacks or not all(name in fluid.constants for fluid in fluids for name in ("Tc", "Pc", "omega")):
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
