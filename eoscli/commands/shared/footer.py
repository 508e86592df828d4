"""What goes with a table of a pure fluid: the zero of h and s, and how far to trust the rows."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from eoscli.commands.shared.columns import NEED_DATUM, NEED_IDEAL_GAS
from eoscli.commands.shared.pipe_check import PipeCheck
from eoscli.commands.shared.source import Source
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.output import messages
from eoscli.output.destination import Destination
from eoscli.solvers.pure.saturation import Saturated, at_temperature
from eoscli.systems import cautions
from eoscli.systems.model import Model

if TYPE_CHECKING:
    from eoscli.calculations.states import States
    from eoscli.commands.shared.accuracy import Accuracy
    from eoscli.solvers.pure.single_phase import Branch


class Footer:
    """A person at a terminal is told the largest errors. Anyone else is warned once, if they are large."""

    def __init__(self, destination: Destination, extras: Sequence[str], datum: str | None, systems: int) -> None:
        self._destination, self._extras = destination, extras
        self.datum = "default"
        if datum is not None:
            from eoscli.properties.datum import parse_datum

            self.datum = parse_datum(datum)
        # With the table in a file, the person at the terminal still learns how far to trust it.
        self._is_note = not destination.is_terminal and os.isatty(1) and systems == 1
        self._accuracy: Accuracy | None = None
        self._check: PipeCheck | None = None
        self._has_warned = destination.quiet or destination.is_watched or self._is_note
        self._datums: dict[str, None] = {}

    def start(self, source: Source, continues: bool) -> None:
        """The rows of another model follow, in the same table or in a new one."""
        destination = self._destination
        self.finish()
        self._check = None if self._has_warned else PipeCheck(source.model, destination.has_default_model)
        if not continues:
            self._accuracy, self._datums = None, {}
        if (destination.is_watched or self._is_note) and not destination.quiet and self._accuracy is None:
            from eoscli.commands.shared.accuracy import Accuracy

            self._accuracy = Accuracy()
        is_named = destination.format == "table" and any(name in NEED_DATUM for name in self._extras)
        if is_named or self.datum != "default":
            phases = source.phases  # refuses a datum that does not exist
            self._datums |= {phases.describe_datum(): None} if is_named else {}

    def finish(self) -> None:
        """With the rows of one model."""
        if self._check and (notices := self._check.notices()):
            self._destination.warnings.add(notices)
            self._has_warned = True
        self._check = None

    def add_saturation(self, source: Source, rows: Saturated) -> None:
        if len(rows.Tr):
            self._destination.warnings.add(cautions.about_liquid_properties(source.model, self._extras))
        if self._accuracy:
            self._accuracy.add_saturation(source.truth, rows)
        if self._check:
            self._check.add_saturation(rows.Tr * source.model.equation.Tc)

    def add_phases(
        self, source: Source, T: Array, P: Array, rho: Array, is_liquid: Array, branch: "Branch | None" = None
    ) -> None:
        """P is NaN for a phase that cannot exist, and so has no true density."""
        if is_liquid.any():
            self._destination.warnings.add(cautions.about_liquid_properties(source.model, self._extras))
        if self._accuracy and len(T):
            self._accuracy.add(source.truth, {"rho": source.truth.density_errors(T, P, rho, branch)})
        if self._check:
            self._check.add_phases(T, np.nan * P if branch else P, rho, is_liquid)

    def add_states(self, source: Source, rows: "States") -> None:
        states, equation = rows.equilibria, source.model.equation
        is_lone = states.phase_count == 1
        self.add_phases(
            source, states.T[is_lone], states.P[is_lone], rows.column("rho")[is_lone], ~states.has_vapour[is_lone]
        )
        if (states.fraction[1] == 1).any():
            self._destination.warnings.add(cautions.about_liquid_properties(source.model, self._extras))
        if self._accuracy and not is_lone.all():
            self._accuracy.add_saturation(source.truth, at_temperature(equation, states.T[~is_lone] / equation.Tc))
        if self._check:
            self._check.add_saturation(states.T[~is_lone])

    def text(self) -> str:
        datums = [f"Datum: {x}." for x in self._datums] if len(self._datums) < 2 else ["Datum: each fluid's own."]
        accuracy = [self._accuracy.line()] if self._accuracy and self._destination.is_watched else []
        return "\n".join(filter(None, datums + accuracy))

    def tell(self) -> None:
        """After the table has been written."""
        if self._is_note and self._accuracy and (line := self._accuracy.line()):
            messages.say("note", line.replace("\n", " "))

    def empty_cell_notices(self, model: Model, T: Array) -> list[Notice]:
        names, notices = [name for name in self._extras if name in NEED_IDEAL_GAS], []
        if names:
            notices = cautions.about_heat_capacity(model, T, f"{', '.join(names)} {'are' if len(names) > 1 else 'is'}")
        if "w" in names and not model.molar_mass:
            notices.append(Notice("w", f"w is left empty for {model.title}, since the fluid has no molar_mass"))
        return notices
