"""Stable states from any two inputs: the rows that pure fluids and mixtures both give, and the pairs that fix one."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.calculations.cases import CaseBlock
from eoscli.numerics.arrays import Array
from eoscli.properties.bulk import Bulk
from eoscli.solvers.equilibria import Equilibria
from eoscli.solvers.search.answers import Answers

_SPLITS = np.array(["", "", "two-phase", "three-phase"])


class States(NamedTuple):
    """A row for each state. `bulk` has their phases too, the least dense of each state first."""

    block: CaseBlock  # the case of each row
    equilibria: Equilibria
    bulk: Bulk
    is_supercritical: Array

    @property
    def is_liquid(self) -> Array:
        """Of each phase."""
        points, slots = self.equilibria.phases()
        return np.asarray((slots > 0) | ~self.equilibria.has_vapour[points])

    @property
    def phase_names(self) -> Array:
        """Each phase is "liquid" or "vapour"."""
        return np.where(self.is_liquid, "liquid", "vapour")

    @property
    def compositions(self) -> Array:
        """Of each phase."""
        points, slots = self.equilibria.phases()
        return np.asarray(self.equilibria.x[slots, :, points].T)

    @property
    def mass_fractions(self) -> Array:
        """Each phase's share of its state's mass."""
        bulk = self.bulk
        if self.equilibria.x.shape[1] == 1 or bulk.molar_mass is None:
            return bulk.fraction
        return np.asarray(bulk.fraction * bulk.phases.molar_mass / bulk.molar_mass[bulk.points])

    def column(self, name: str) -> Array:
        """Of the whole feed. An input is exactly as it was asked for."""
        states = self.equilibria
        if name == "phase":
            lone = np.where(self.is_supercritical, "supercritical", np.where(states.has_vapour, "vapour", "liquid"))
            return np.where(states.phase_count == 1, lone, _SPLITS[states.phase_count])
        if name in ("quality", "quality_mass"):
            shares = self.bulk.fraction if name == "quality" else self.mass_fractions
            found = np.bincount(self.bulk.points, np.where(self.is_liquid, 0, shares), len(states.T))
            return np.where(states.phase_count > 1, found, np.nan)
        found = getattr(states, name) if name in ("T", "P") else self.bulk[name]
        given = self.block.inputs.get(name)
        return found if given is None else np.where(np.isnan(given), found, given)


def by_pair(block: CaseBlock) -> Iterator[tuple[Array, CaseBlock]]:
    """The cases of a table that give the same inputs, with their places in the block and only those inputs."""
    codes = sum(~np.isnan(values) * 2**place for place, values in enumerate(block.inputs.values()))
    for code in np.flatnonzero(np.bincount(codes)).tolist():
        rows = np.flatnonzero(codes == code)
        own = block.where(rows)
        inputs = {name: values for place, (name, values) in enumerate(own.inputs.items()) if code & 2**place}
        yield rows, own._replace(inputs=inputs)


def solved_by_pair(block: CaseBlock, components: int, solve: Callable[[CaseBlock], Answers]) -> Answers:
    parts = [(rows, solve(own)) for rows, own in by_pair(block)]
    if len(parts) == 1:
        return parts[0][1]
    nothing = Answers.one_each(Equilibria.unsolved(np.empty(0), np.empty(0), components, 0))
    return Answers.gathered(len(block.indices), [*parts, (np.empty(0, int), nothing)])


def needs_ideal_gas(names: Sequence[str] | Mapping[str, Array]) -> bool:
    return any(name in names for name in ("h", "s", "u"))
