"""The subjects and the cases of state, flash and envelope: from grids, or from a table with a case in each row."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from eoscli.calculations.cases import Cases, GridCases, ListedCases
from eoscli.commands.shared.subjects import Subject, check_one_from_input, read_grid, read_subjects
from eoscli.errors import InputError, note
from eoscli.numerics.arrays import Array
from eoscli.numerics.fractions import reweighted
from eoscli.output.destination import Destination
from eoscli.output.table import Column
from eoscli.reading.feed import Feed, feeds_of
from eoscli.reading.inputs import OPTIONS, check_pair
from eoscli.reading.specs.fluid import molar_masses
from eoscli.reading.subject import TableOfCases, lumped
from eoscli.reading.tables.grid import Grid
from eoscli.units.amounts import MASS

if TYPE_CHECKING:
    from eoscli.reading.tables.cases_file import CaseTable
    from eoscli.systems.mixture import Mixture


class CaseOptions(NamedTuple):
    fluids: Sequence[str]
    eos: Sequence[str]
    amounts: str | None
    by_mass: bool
    grids: Mapping[str, str]  # by the input's name
    table: str | None
    sheet: str | None
    skip_missing: bool


class CaseSource:
    """`command` decides what a table of compounds is, and how many inputs a case has."""

    def __init__(self, command: str, options: CaseOptions, destination: Destination) -> None:
        self.options, self._destination = options, destination
        self._input_count = 1 if command == "envelope" else 2
        check_one_from_input(*options.grids.values(), options.table)
        path = options.table
        try:
            wants_mixture = command != "state" and options.amounts is None
            self.subjects: list[Subject] = read_subjects(
                options.fluids,
                destination,
                options.sheet,
                wants_mixture,
                options.skip_missing and options.amounts is None,
            )
        except TableOfCases:
            if path or len(options.fluids) > 1:
                raise
            self.subjects, path = [], options.fluids[0]
        self.table = None if path is None else self._read_table(path)
        if self.table is None and self._input_count == 2:
            check_pair(options.grids)
        files = [os.path.realpath(text[1:]) for text in options.grids.values() if text.startswith("@")]
        self._is_one_file = len(set(files)) < len(files)
        grids = {
            name: read_grid(text, OPTIONS[name], destination, options.sheet, self._is_one_file)
            for name, text in options.grids.items()
        }
        self.quality_by_mass = self._is_quality_by_mass(grids)
        self.feed: Feed | None = None  # the mean of the cases' own, if they have them
        self.cases: Cases = self._from_grids(grids) if self.table is None else self._from_table(self.table, grids)

    def _read_table(self, path: str) -> "CaseTable":
        from eoscli.reading.tables.cases_file import read_cases

        table = read_cases(path.removeprefix("@"), self.options.sheet, has_mixture=bool(self.subjects))
        self._destination.protect([path.removeprefix("@")])
        self._destination.warnings.add(table.notices)
        return table

    def _is_quality_by_mass(self, grids: Mapping[str, Grid]) -> bool:
        """A file's own title decides, if it says."""
        basis = grids["quality"].basis if "quality" in grids else self.table.quality_basis if self.table else ""
        return basis == MASS if basis else self.options.by_mass

    def _from_grids(self, grids: Mapping[str, Grid]) -> Cases:
        if self._is_one_file and min(grid.size for grid in grids.values()) > 1:
            path = next(iter(grids.values())).path
            text = f"both inputs are from {path}, so this gives every combination. For its own rows, use --cases"
            self._destination.warnings.add([note(text)])
        return GridCases(grids)

    def _from_table(self, table: "CaseTable", grids: Mapping[str, Grid]) -> Cases:
        inputs, units, count = dict(table.inputs), dict(table.units), len(table.sheet.rows)
        for name, grid in grids.items():
            if grid.size > 1:
                raise InputError(f"{OPTIONS[name]}: beside a table of cases, give one value, which serves for all")
            if name in inputs and not np.isnan(inputs[name]).all():
                raise InputError(f"{OPTIONS[name]}: {table.sheet.name} has its own {name}. Leave the option out")
            inputs[name], units[name] = np.full(count, grid.values[0]), grid.unit
        self._add_stated_conditions(table, inputs, grids)
        inputs = {name: inputs[name] for name in OPTIONS if name in inputs}
        self._check_rows(table, inputs)
        cases = ListedCases(inputs, units, self._feeds(table))
        cases.place = lambda case: f"{table.sheet.name}:{table.sheet.rows[case].line}"
        return cases

    def _add_stated_conditions(self, table: "CaseTable", inputs: dict[str, Array], grids: Mapping[str, Grid]) -> None:
        """The text round the table may give T or P to rows that lack an input."""
        from eoscli.reading.tables.captions import Captions

        captions, rows = Captions(table.sheet), table.sheet.rows
        for name in ("P", "T"):
            if name in grids and captions.stated(name):
                captions.check_option(name, captions.condition(name, rows), grids[name].values[0])
            is_lacking = sum(~np.isnan(values) for values in inputs.values()) + np.zeros(len(rows)) < self._input_count
            own = inputs.get(name, np.full(len(rows), np.nan))
            if (is_lacking & np.isnan(own)).any() and captions.stated(name):
                inputs[name] = np.where(is_lacking & np.isnan(own), captions.condition(name, rows), own)
                text = f"{table.sheet.name}: {name} is taken from its text, as in '{captions.stated(name)[-1].words}'"
                self._destination.warnings.add([note(text)])

    def _check_rows(self, table: "CaseTable", inputs: Mapping[str, Array]) -> None:
        is_given = np.array([~np.isnan(values) for values in inputs.values()]).reshape(-1, len(table.sheet.rows))
        for case in sorted(np.unique(2 ** np.arange(len(inputs)) @ is_given, return_index=True)[1]):
            names = [name for name, own in zip(inputs, is_given[:, case], strict=True) if own]
            try:
                if self._input_count == 2:
                    check_pair(names)
                elif names not in (["T"], ["P"]):
                    raise InputError(
                        f"envelope takes T or P in each row, and this has {' and '.join(names) or 'neither'}"
                    )
            except InputError as error:
                raise table.error(case, str(error)) from None

    def _feeds(self, table: "CaseTable") -> Array | None:
        if not table.components:
            return None
        if self.options.amounts is not None:
            raise InputError(f"-z: each row of {table.sheet.name} has its own feed. Leave the option out")
        known = [fluid for feed in feeds_of(self.subjects) for fluid in feed.fluids]
        places = [(f"{table.sheet.name}:{table.sheet.header.line}", name) for name in table.components]
        fluids, z = lumped(places, table.fractions, os.path.dirname(table.sheet.name), known)
        labels = [fluid.label for fluid in fluids]
        if lacking := [fluid.label for fluid in known if fluid.label not in labels]:
            raise InputError(f"{table.sheet.name} gives the feeds, and has no column z_{lacking[0]}. Add it")
        if table.basis == MASS or (self.options.by_mass and not table.basis):
            z = reweighted(z, 1 / molar_masses(fluids))
        self.feed = Feed(" + ".join(labels), fluids, z.mean(axis=1))
        return z

    def mixtures(self) -> "list[Mixture]":
        from eoscli.commands.shared.mixtures import bind, with_models

        options, destination = self.options, self._destination
        if self.feed is None:
            if not self.subjects:
                raise InputError("name a mixture, or give the table of cases a column z_NAME for each component")
            return bind(self.subjects, options.eos, options.amounts, options.by_mass, destination)
        mixtures = with_models([self.feed], options.eos, destination, has_amounts=False)
        for mixture in mixtures:
            assert self.cases.z is not None
            destination.warnings.add(mixture.about_feeds(self.cases.z))
        return mixtures

    def molar_mass(self, mixture: "Mixture") -> Array | float | None:
        """Of each case's feed, or of the one feed."""
        z = self.cases.z
        return mixture.feed.molar_mass if z is None else mixture.molar_mass_of(z[mixture.present])

    def columns(self, following: Sequence[Column]) -> list[Column]:
        """Those that start a table of cases: the number of each, and the file's other columns."""
        if self.table is None:
            return []
        taken = {"case", "fluid", "eos", *(column.heading(self._destination.units).key for column in following)}
        taken |= {column.name for column in following}
        columns = [Column("case")]
        for title in self.table.others.values():
            while title in taken:
                title += "_in"
            taken.add(title)
            columns.append(Column(title))
        return columns

    def cells(self, cases: Array) -> list[Array]:
        """For rows that are of these cases."""
        if self.table is None:
            return []
        rows = [self.table.sheet.rows[case] for case in cases.tolist()] if self.table.others else []
        return [cases + 1, *(np.array([row.cell(index) for row in rows], str) for index in self.table.others)]
