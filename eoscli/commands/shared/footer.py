"""What stands under a table of a pure fluid: the zero of h and s, and how far to trust the rows."""

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from eoscli.commands.shared.columns import NEED_DATUM, NEED_IDEAL_GAS
from eoscli.commands.shared.source import Source
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.output import messages
from eoscli.output.destination import Destination
from eoscli.systems import cautions
from eoscli.systems.model import Model

if TYPE_CHECKING:
    from eoscli.commands.shared.accuracy import Accuracy


class Footer:
    def __init__(self, destination: Destination, extras: Sequence[str], datum: str | None) -> None:
        self._destination, self._extras = destination, extras
        self.datum = "default"
        if datum is not None:
            from eoscli.properties.datum import parse_datum

            self.datum = parse_datum(datum)
        # With the table in a file, the person at the terminal still learns how far to trust it.
        self._is_note = not destination.is_terminal and os.isatty(1)
        self.accuracy: Accuracy | None = None
        self._datums: dict[str, None] = {}

    def start(self, source: Source, continues: bool) -> None:
        """The rows of another model follow, in the same table or in a new one."""
        destination = self._destination
        if not continues:
            self.accuracy, self._datums = None, {}
        if (destination.is_watched or self._is_note) and not destination.quiet and self.accuracy is None:
            from eoscli.commands.shared.accuracy import Accuracy

            self.accuracy = Accuracy()
        is_named = destination.format == "table" and any(name in NEED_DATUM for name in self._extras)
        if is_named or self.datum != "default":
            phases = source.phases  # refuses a datum that does not exist
            self._datums |= {phases.describe_datum(): None} if is_named else {}

    def add_states(self, source: Source, rows: object) -> None:
        pass

    def text(self) -> str:
        datums = [f"Datum: {x}." for x in self._datums] if len(self._datums) < 2 else ["Datum: each fluid's own."]
        accuracy = [self.accuracy.line()] if self.accuracy and self._destination.is_watched else []
        return "\n".join(filter(None, datums + accuracy))

    def tell(self, count: int) -> None:
        if self._is_note and count == 1 and self.accuracy and (line := self.accuracy.line()):
            messages.say("note", line.replace("\n", " "))

    def empty_cell_notices(self, model: Model, T: Array) -> list[Notice]:
        names = [name for name in self._extras if name in NEED_IDEAL_GAS]
        found = (
            cautions.about_heat_capacity(model, T, ", ".join(names) + (" are" if names[1:] else " is")) if names else []
        )
        if "w" in names and not model.molar_mass:
            found.append(Notice("w", f"w is left empty for {model.title}, since the fluid has no molar_mass"))
        return found
