"""A mixture's components and their amounts, from a file, a bundled blend or the command line."""

import os
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.numerics.fractions import reweighted
from eoscli.reading import limits
from eoscli.reading.specs.arguments import looks_like_path
from eoscli.reading.specs.fluid import Fluid, molar_masses
from eoscli.reading.subject import Blend, load_subject, told_apart
from eoscli.units.amounts import MASS, MOLE, fractions_of, one_basis, parse_amount

_BASES = {"mole": MOLE, "molar": MOLE, "mol": MOLE, "mass": MASS, "weight": MASS}


class Feed(NamedTuple):
    label: str
    fluids: Sequence[Fluid]
    z: Array  # mole fractions, which may be zero

    @property
    def molar_mass(self) -> float | None:
        masses = [fluid.molar_mass for fluid in self.fluids]
        return None if None in masses else float(self.z @ np.array(masses))

    def as_binary(self) -> "Feed":
        if len(self.fluids) != 2:
            raise InputError(
                f"a binary diagram is of two fluids, and {quoted(self.label)} has {len(self.fluids)}. Name two"
            )
        return self._replace(z=np.full(2, 0.5))


def alone(fluid: Fluid) -> Feed:
    return Feed(fluid.label, [fluid], np.ones(1))


def feeds_of(subjects: Sequence[list[Fluid] | Blend]) -> list[Feed]:
    """One for each fluid or blend."""
    fluids = iter(told_apart([fluid for subject in subjects if isinstance(subject, list) for fluid in subject]))
    return [
        feed
        for subject in subjects
        for feed in ([read_blend(subject)] if isinstance(subject, Blend) else [alone(next(fluids)) for _ in subject])
    ]


def combined(parts: Sequence[Feed], shares: Array, by_mass: bool, label: str = "") -> Feed:
    """A fluid may come from several blends, but may itself be named only once."""
    if by_mass:
        shares = reweighted(shares, np.array([1 / (part.z @ molar_masses(part.fluids)) for part in parts]))
    labels = [part.label for part in parts]
    if repeated := [name for name in labels if labels.count(name) > 1]:
        raise InputError(f"{quoted(repeated[0])} is a component twice. Name it once, with its whole amount")
    fluids = list({fluid.label: fluid for part in parts for fluid in part.fluids}.values())
    if len(fluids) > limits.COMPONENTS:
        raise InputError(f"{len(fluids)} components are more than the limit of {limits.COMPONENTS}. Lump some together")
    z, places = np.zeros(len(fluids)), {fluid.label: place for place, fluid in enumerate(fluids)}
    for part, share in zip(parts, shares, strict=True):
        z[[places[fluid.label] for fluid in part.fluids]] += share * part.z
    return Feed(label or " + ".join(labels), fluids, z)


def read_blend(blend: Blend, within: tuple[str, ...] = ()) -> Feed:
    """`within` are the mixtures that have this one as a component."""
    if blend.node is None:
        return combined(list(map(alone, blend.fluids)), np.array(blend.fractions), blend.basis == MASS, blend.name)
    fields = blend.node.fields(("format", "name", "description", "source", "basis", "components"))
    if "components" not in fields:
        raise blend.node.error("a mixture needs components, as in 'components: {methane: 0.9, ethane: 0.1}'")
    identity, components = f"{os.path.realpath(blend.path)} {blend.name}", fields["components"]
    if identity in within or len(within) > limits.BASE_CHAIN:
        raise components.error("this mixture is among its own components. Remove it")
    basis = fields["basis"].text().lower() if "basis" in fields else ""
    if basis and basis not in _BASES:
        raise fields["basis"].error(f"unknown basis {quoted(basis)}. Choose mole or mass")
    parts, amounts = [], []
    for name, node in components.mapping().items():
        amounts.append(node.parsed(parse_amount))
        try:
            is_file = looks_like_path(name.partition(":")[0])
            subject = load_subject(os.path.join(os.path.dirname(blend.path), name) if is_file else name)
            if isinstance(subject, list) and len(subject) > 1:
                raise InputError(f"this means {len(subject)} fluids, and a component is one. Name it")
        except InputError as error:
            raise node.error(str(error)) from None
        parts.append(read_blend(subject, (*within, identity)) if isinstance(subject, Blend) else alone(subject[0]))
    label = fields["name"].name() if "name" in fields else blend.name
    try:
        basis = one_basis([_BASES.get(basis, ""), *(amount.unit.basis for amount in amounts)])
        return combined(parts, fractions_of(amounts, len(parts)), basis == MASS, label)
    except InputError as error:
        raise components.error(str(error)) from None
