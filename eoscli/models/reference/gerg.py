"""GERG-2008: a second set of equations and pairs, in the same form."""

from eoscli.models.reference.family import Reference

FAMILY = Reference("gerg-2008", gas_constant=8.314472)
