"""The tables of the group methods, and the groups of each fluid."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted, suggestion
from eoscli.models.activity.excess import Excess
from eoscli.models.activity.group_sum import group_sum
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.reading.specs.bundled_tables import data_table
from eoscli.reading.specs.fluid import GROUP_SCHEMES, Fluid
from eoscli.reading.specs.identity import original_of
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import parse_number

# Each table's scheme of subgroups, and the exponent e of its combinatorial part
_TABLES = {
    "unifac": ("unifac", 1.0),
    "unifac-2": ("unifac", 1.0),
    "unifac-dortmund": ("unifac-dortmund", 0.75),
    "unifac-dortmund-2": ("unifac-dortmund", 0.75),
    "psrk": ("psrk", 1.0),
    "vtpr": ("vtpr", None),
}


class MissingGroups(InputError):
    """A table lacks a fluid's groups, or the interaction of two. A missing entry is never taken for zero."""


class Subgroup(NamedTuple):
    name: str
    main: str  # the number of its main group
    main_name: str
    R: float
    Q: float


@cache
def subgroup(scheme: str, number: str) -> Subgroup:
    cells = data_table(f"groups/{scheme}-subgroups").cells(number)
    return Subgroup(cells["name"], cells["main"], cells["main_name"], float(cells["R"]), float(cells["Q"]))


def groups_of(fluid: Fluid, scheme: str) -> dict[str, float]:
    """How many of each subgroup, by its number: the fluid's own, or else the bundled ones. It may have none."""
    own = fluid.fields["groups"].fields(GROUP_SCHEMES) if "groups" in fluid.fields else {}
    if scheme in own:
        return _as_given(own[scheme], scheme)
    original = original_of(fluid)
    written = data_table("groups/fluids").cells(original.stem or "").get(scheme, "") if original else ""
    return {number: float(count) for number, count in (item.split(":") for item in written.split())}


def _as_given(node: Node, scheme: str) -> dict[str, float]:
    table, counts = data_table(f"groups/{scheme}-subgroups"), dict[str, float]()
    names = {number: subgroup(scheme, number).name for number in table}
    for key, entry in node.mapping().items():
        numbers = [key] if key in names else [number for number, name in names.items() if name.lower() == key.lower()]
        if not numbers:
            raise entry.error(f"{scheme} has no such subgroup. {suggestion(key, list(names.values()))}")
        if len(numbers) > 1:
            choices = " or ".join(f"{x} (of the main group {subgroup(scheme, x).main_name})" for x in numbers)
            raise entry.error(f"two subgroups of {scheme} have this name. Give its number: {choices}")
        if not (count := entry.parsed(parse_number)) > 0:
            raise entry.error("the count of a subgroup must be above zero")
        counts[numbers[0]] = counts.get(numbers[0], 0) + count
    if not sum(count * subgroup(scheme, number).Q for number, count in counts.items()):
        raise node.error("these subgroups have no surface. Give all of the molecule's")
    return counts


def volume_and_area(counts: Mapping[str, float], scheme: str) -> tuple[float, float]:
    """r and q."""
    members = [(count, subgroup(scheme, number)) for number, count in counts.items()]
    return sum(count * own.R for count, own in members), sum(count * own.Q for count, own in members)


class GroupTable:
    def __init__(self, name: str) -> None:
        self.name, (self.scheme, self._size_exponent) = name, _TABLES[name]
        self._rows: dict[str, dict[str, str]] = {}

    @staticmethod
    @cache
    def named(name: str) -> "GroupTable":
        return GroupTable(name)

    def excess(self, fluids: Sequence[Fluid]) -> Excess:
        """Its complaints are worded to follow the model's name."""
        counts = [groups_of(fluid, self.scheme) for fluid in fluids]
        for fluid, own in zip(fluids, counts, strict=True):
            if not own:
                example = f"groups: {{{self.scheme}: {{CH3: 2, CH2: 4}}}}"
                raise MissingGroups(
                    f"has no groups for {quoted(fluid.label)}. Give them in its file, "
                    f"as in '{example}', or use --eos best"
                )
        numbers = sorted({number for own in counts for number in own}, key=int)
        members = [subgroup(self.scheme, number) for number in numbers]
        nu = np.array([[own.get(number, 0) for number in numbers] for own in counts])
        a, b, c = np.array([[self._interaction(m, n) for n in members] for m in members]).transpose(2, 0, 1)[..., None]

        def psi(T: Number) -> Number:
            return taylor.exp(-(a / T + b + c * T))

        areas: Array = nu * [member.Q for member in members]
        return group_sum(nu @ [member.R for member in members], areas, psi, self._size_exponent)

    def _interaction(self, first: Subgroup, second: Subgroup) -> list[float]:
        """a, b and c."""
        if first.main == second.main:
            return [0, 0, 0]
        if first.main not in self._rows:
            self._rows[first.main] = data_table(f"groups/{self.name}").cells(first.main)
        if second.main not in self._rows[first.main]:
            remedy = "unifac-dortmund-2 or best" if self.name != "unifac-dortmund-2" else "best"
            raise MissingGroups(
                f"has no interaction between the groups {first.main_name} and {second.main_name}. Use --eos {remedy}"
            )
        return [*map(float, self._rows[first.main][second.main].split()), 0, 0][:3]
