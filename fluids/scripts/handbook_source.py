"""Saturation properties from the handbook correlations in `chemicals`, and the screen that they must pass."""

from collections.abc import Callable, Iterator
from math import log
from typing import Any, NamedTuple

from chemicals import dippr, miscdata, phase_change, search_chemical, vapor_pressure, volume
from scipy.optimize import brentq

from eoscli.constants import ATMOSPHERE, R

VDI, PERRY = "VDI Heat Atlas (PPDS correlations)", "Perry's Chemical Engineers' Handbook (DIPPR correlations)"
# Air is a mixture, and sulfur, NO2 and N2O4 change their molecules as they boil.
NOT_PURE = ("132259-10-0", "7704-34-9", "10102-44-0", "10544-72-6")
# VDI files bromine and silane under the numbers of their atoms, and its other rows here are inconsistent.
BAD_IN_VDI = ("10097-32-2", "7440-21-3", "558-13-4", "504-63-2", "504-64-3", "79-38-9", "109-52-4")


class Compound(NamedTuple):
    """In SI units."""

    cas: str
    name: str
    source: str
    molar_mass: float
    Tc: float
    Pc: float
    rho_c: float
    T_melt: float
    T_range: tuple[float, float]  # of all three correlations
    P_sat: Callable[[float], float]
    rho_l: Callable[[float], float]
    dH_vap: Callable[[float], float]

    @property
    def omega(self) -> float:
        return -1 - log(self.P_sat(0.7 * self.Tc) / self.Pc) / log(10)

    @property
    def dimerizes(self) -> bool:
        return self.name.strip().endswith(" acid") or self.cas == "7664-39-3"


def _from_vdi(cas: str, P: Any, rho: Any, H: Any) -> Compound:
    molar_mass = rho.MW / 1000
    return Compound(
        cas, P.Chemical, VDI, molar_mass, P.Tc, P.Pc, rho.rhoc / molar_mass, P.Tm, (P.Tm, min(P.Tc, rho.Tc, H.Tc)),
        lambda T: vapor_pressure.Wagner(T, P.Tc, P.Pc, P.A, P.B, P.C, P.D),
        lambda T: 1 / volume.volume_VDI_PPDS(T, rho.Tc, rho.rhoc, rho.A, rho.B, rho.C, rho.D, rho.MW),
        lambda T: phase_change.PPDS12(T, H.Tc, H.A, H.B, H.C, H.D, H.E),
    )  # fmt: skip


def _from_perry(cas: str, P: Any, rho: Any, H: Any) -> Compound:
    def P_sat(T: float) -> float:
        return float(dippr.EQ101(T, P.C1, P.C2, P.C3, P.C4, P.C5))

    T_range = max(P.Tmin, rho.Tmin, H.Tmin), min(P.Tmax, rho.Tmax, H.Tmax)
    return Compound(
        cas, P.Chemical, PERRY, search_chemical(cas).MW / 1000, H.Tc, P_sat(H.Tc), rho.C1 / rho.C2, P.Tmin, T_range,
        P_sat,
        lambda T: dippr.EQ105(T, rho.C1, rho.C2, rho.C3, rho.C4),
        lambda T: dippr.EQ106(T, H.Tc, H.C1, H.C2, H.C3, H.C4),
    )  # fmt: skip


def candidates() -> Iterator[Compound]:
    """Each wholly from one source, VDI's first."""
    vdi = vapor_pressure.Psat_data_VDI_PPDS_3, volume.rho_data_VDI_PPDS_2, phase_change.phase_change_data_VDI_PPDS_4
    perry = (
        vapor_pressure.Psat_data_Perrys2_8,
        volume.rho_data_Perry_8E_105_l,
        phase_change.phase_change_data_Perrys2_150,
    )
    for tables, make, bad in ((vdi, _from_vdi, BAD_IN_VDI), (perry, _from_perry, ())):
        for cas in sorted(set.intersection(*(set(table.index) for table in tables)) - {*NOT_PURE, *bad}):
            yield make(cas, *(table.loc[cas] for table in tables))


def _is_clapeyrons(compound: Compound, T: float) -> bool:
    P_sat, Tr, omega = compound.P_sat, T / compound.Tc, compound.omega
    virial = 0.083 - 0.422 / Tr**1.6 + omega * (0.139 - 0.172 / Tr**4.2)  # Abbott's
    gain = (1 + virial * P_sat(T) / compound.Pc / Tr) * R * T / P_sat(T) - 1 / compound.rho_l(T)
    clapeyron = T * gain * (P_sat(T + 0.01) - P_sat(T - 0.01)) / 0.02
    return compound.dimerizes or abs(compound.dH_vap(T) / clapeyron - 1) <= 0.08


def holds_in_the_cold(compound: Compound) -> bool:
    """Some enthalpies of vaporization bend away below the boiling point: VDI's for acetonitrile, by 28 %."""
    return _is_clapeyrons(compound, max(0.45 * compound.Tc, compound.T_range[0] + 1))


def fault(compound: Compound) -> str:
    """Why it does not pass the screen, if it does not."""
    _, _, _, molar_mass, Tc, Pc, _, _, (coldest, _), P_sat, rho_l, _ = compound
    T, omega = max(0.65 * Tc, coldest + 1), compound.omega
    Tr = T / Tc
    rackett = Pc / (R * Tc * (0.29056 - 0.08775 * omega) ** (1 + (1 - Tr) ** (2 / 7)))
    tables = (miscdata.CRC_organic_data, miscdata.CRC_inorganic_data)
    listed = next((table.loc[compound.cas, "Tb"] for table in tables if compound.cas in table.index), float("nan"))
    boils = P_sat(coldest) < ATMOSPHERE
    faults = {
        "P_sat(Tc) is not Pc": abs(P_sat(Tc) / Pc - 1) > 0.03,
        "dH_vap is not Clapeyron's": not _is_clapeyrons(compound, T),
        "rho_l is far below Rackett's": rho_l(T) < 0.75 * rackett,
        "the boiling point is not the CRC table's": boils
        and abs(brentq(lambda T: P_sat(T) - ATMOSPHERE, coldest, Tc) - listed) > 5,
        "the molar mass is not the CAS number's": abs(molar_mass * 1000 / search_chemical(compound.cas).MW - 1) > 0.005,
    }
    return next((text for text, applies in faults.items() if applies), "")
