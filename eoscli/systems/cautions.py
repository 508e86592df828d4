"""The warnings that go with using a model: at all, at some temperatures, and in some states."""

from collections.abc import Sequence
from math import log
from typing import TYPE_CHECKING

import numpy as np

from eoscli.errors import Notice
from eoscli.helmholtz.equation import Isotherms
from eoscli.numerics.arrays import Array, extremes
from eoscli.reading.specs import bundled
from eoscli.reading.specs.bundled_tables import data_table
from eoscli.reading.specs.fluid import Fluid
from eoscli.solvers.pure.loops import has_further_loops, has_stabler_phase
from eoscli.solvers.pure.saturation import Saturated
from eoscli.systems.model import Model, with_reference_equation
from eoscli.units.quantities import TEMPERATURE

if TYPE_CHECKING:
    from eoscli.solvers.pure.single_phase import Phase

_EDGE = 1e-6  # a temperature this close to a limit is not beyond it
_CLEARLY_BEYOND = 1.1  # of a fit's temperatures
_POOR_AAD = 10.0  # per cent


def about_model(model: Model) -> list[Notice]:
    """What to know about this model for this fluid, at any temperature."""
    fluid, found = model.fluid, model.spec.notices() + model.recipe.notices()
    if fluid is None:
        return found
    found += fluid.notices
    fitted = next((layer for layer in model.spec.layers if layer.fitted_to), None)
    # A table of fluids that lacks this one has given it nothing.
    if fitted and not fluid.find_in(fitted.fitted_to) and not (fitted.fluids and fitted.name in bundled.model_names()):
        names = [node.key for node in fitted.fitted_to.values()]
        fluids = ", ".join(names) if len(names) <= 4 else f"{len(names)} other fluids"
        found.append(Notice("other fluid", f"{fitted.name} was fitted to {fluids}, not to {fluid.name}"))
    if fitted and fitted.name in bundled.model_names() and (record := fluid.find_in(fitted.fitted_to)):
        aads = {key[4:-4]: float(node.text()) for key, node in record.mapping().items() if key.startswith("AAD_")}
        if poor := [f"{aad:.0f} % off in {name}" for name, aad in aads.items() if aad > _POOR_AAD]:
            found.append(Notice("poor fit", f"{fitted.name} fits {fluid.name} poorly: {' and '.join(poor)}"))
    found += about_weak_data(fluid)
    limits, omega = model.stated_range("omega"), fluid.constants.get("omega")
    if limits and omega is not None and not limits[0] <= omega <= limits[1]:
        text = f"{model.spec.name} holds for omega from {limits[0]:g} to {limits[1]:g}, and {fluid.name} has {omega:g}"
        found.append(Notice("omega", text))
    return found


def _has_extended_data(fluid: Fluid) -> bool:
    return bool(fluid.stem and bundled.data_kind(fluid.stem) == "extended")


def about_weak_data(fluid: Fluid) -> list[Notice]:
    if not _has_extended_data(fluid):
        return []
    error = float(data_table("extended/measured").cells(fluid.stem or "").get("AAD_P_sat_pct", 0))
    text = f"the bundled vapour pressure of {fluid.name} is {error:.0f} % from measurements, with any model"
    return [Notice("weak data", text)] if error > _POOR_AAD else []


def about_saturation(model: Model, state: Saturated) -> list[Notice]:
    """For rows that were solved."""
    found = _about_temperatures(model, state.Tr, saturated=True)
    if model.fluid and model.fluid.name.endswith("acid") and _has_extended_data(model.fluid):
        text = f"dH_vap of {model.fluid.name} is an estimate that ignores the dimers in an acid's vapour"
        found.append(Notice("dimers", f"{text}, and is often 10 % off"))
    shape, ln_theta_c = model.equation.shape, log(model.equation.critical.theta)
    if not shape.is_trusted and len(state.w) and has_further_loops(shape, *(ln_theta_c + w for w in extremes(state.w))):
        found += _about_further_loops(model, state.Tr, state.eta_v, state.P)
    return found


def about_phases(model: Model, phase: "Phase") -> list[Notice]:
    from eoscli.solvers.pure.single_phase import METASTABLE

    stable = phase.kind < METASTABLE
    found = _about_temperatures(model, phase.Tr, saturated=False)
    found += _about_further_loops(model, phase.Tr[stable], phase.eta[stable], phase.P[stable])
    if (validity := model.built.validity) and len(phase.Tr):
        T, title = phase.Tr * model.equation.Tc, model.title
        if T.max() > validity.T_max * (1 + _EDGE):
            found.append(Notice("T_max", f"{title} holds up to {validity.T_max:g} K; hotter rows are extrapolated"))
        if phase.P.max() > validity.P_max * (1 + _EDGE):
            text = f"{title} holds up to {validity.P_max / 1e6:g} MPa; rows at higher pressures are extrapolated"
            found.append(Notice("P_max", text))
        if validity.is_solid(T[stable], phase.P[stable]).any():
            found.append(Notice("melting", f"{title}: some rows are beyond the melting line, where it is really solid"))
    return found


def about_liquid_properties(model: Model, names: Sequence[str]) -> list[Notice]:
    """For a table that has a liquid, and these columns. soft's cp is known to be good for the reference fluids."""
    if model.built.validity:
        return []
    has_good_cp = model.spec.label == "soft" and with_reference_equation(model.fluid) is not None
    return about_unknown_properties(model.title, [name for name in names if name != "cp" or not has_good_cp])


def about_unknown_properties(title: str, names: Sequence[str]) -> list[Notice]:
    unknown = [name for name in names if name in ("cp", "cv", "w", "mu_JT")]
    if not unknown:
        return []
    text = f"{title} is not known to give a liquid's {' or '.join(unknown)}, which may be off by 10 % or far more"
    return [Notice("liquid properties", f"{text}. Only a reference equation gives them well")]


def about_heat_capacity(model: Model, T: Array, columns: str = "cp is") -> list[Notice]:
    """Why cells that need the ideal gas's heat capacity are empty, if any are."""
    cp_ideal = model.fluid.cp_ideal if model.fluid else None
    if model.built.ideal_gas or (cp_ideal and cp_ideal.holds(T).all()):
        return []
    if cp_ideal is None:
        return [Notice("cp", f"{columns} left empty for {model.title}, since the fluid has no cp_ideal")]
    limits = f"{cp_ideal.T_min:g} K to {cp_ideal.T_max:g} K"
    return [Notice("cp", f"{columns} left empty outside {limits}, the range of cp_ideal for {model.title}")]


def _about_further_loops(model: Model, Tr: Array, eta: Array, P: Array) -> list[Notice]:
    if model.equation.shape.is_trusted:
        return []
    isotherms = Isotherms(model.equation, Tr)
    if not has_stabler_phase(model.equation.shape, isotherms.theta, eta, isotherms.reduced_pressure(P)):
        return []
    text = "has a further loop, and at some rows a phase on it is more stable than the vapour or liquid that is shown"
    return [Notice("loops", f"{model.title} {text}")]


def _about_temperatures(model: Model, Tr: Array, saturated: bool) -> list[Notice]:
    if not len(Tr):
        return []
    low, high = extremes(Tr)
    low, high = low * (1 + _EDGE), high * (1 - _EDGE)
    constants, Tc = model.recipe.constants, model.equation.Tc
    name = model.fluid.name if model.fluid else ""
    found = []
    if low * Tc < constants.get("T_triple", 0):
        text = f"{name} is solid below its triple point, {constants['T_triple']:g} K; colder rows are for a fluid"
        found.append(Notice("triple point", text))
    # A predicted critical point may lie above the real one.
    real_Tc = constants.get("Tc", Tc)
    if high * Tc > real_Tc and real_Tc < Tc and (saturated or ((Tr * Tc > real_Tc) & (Tr < 1)).any()):
        text = f"the real {name} has no liquid above {real_Tc:g} K; {model.spec.name} predicts Tc = {Tc:.6g} K"
        found.append(Notice("real Tc", text))
    limits = model.stated_range("Tr")
    if limits and (low < limits[0] or high > limits[1]):
        text = f"{model.spec.name} holds for T_r from {limits[0]:g} to {limits[1]:g}; other rows are extrapolated"
        found.append(Notice("range", text))
    return found + (_about_alpha(model, low, high) if model.built.alpha and model.fluid else [])


def _about_alpha(model: Model, low: float, high: float) -> list[Notice]:
    """Beyond the data behind it, an inconsistent alpha function can be far off."""
    alpha, record, Tc = model.built.alpha, model.fit_record, model.equation.Tc
    assert alpha is not None
    if record is None and high < _CLEARLY_BEYOND:
        return []
    from eoscli.models.generalized.alpha_check import fails

    if record is None:
        text = (
            f"{model.title}: its attraction grows with temperature at some rows, which may be far off. Try --eos best"
        )
        return [Notice("alpha", text)] if fails(alpha, np.geomspace(1.01, high, 30))[1].any() else []
    fields = record.mapping()
    coldest, hottest = (fields[key].parsed(TEMPERATURE.parse) if key in fields else Tc for key in ("T_min", "T_max"))
    stretches = [(low, coldest / Tc)]
    if "alpha_tail" not in model.recipe.settings:  # which is fitted to the gas far above Tc
        stretches.append((hottest / Tc, high))
    if not any(
        stop > start * _CLEARLY_BEYOND and fails(alpha, np.geomspace(start, stop, 30)).any()
        for start, stop in stretches
    ):
        return []
    text = f"{model.title} was fitted from {coldest:.5g} K to {hottest:.5g} K, and beyond that its alpha function"
    return [Notice("alpha", f"{text} is inconsistent, so those rows may be far off")]
