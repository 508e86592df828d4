"""What thermodynamics demands of every model. A new bundled model or part is covered without a change here."""

import numpy as np
import pytest
from support import R, close, equations_of_state

import eoscli
from eoscli.models.generalized.alpha import ALPHAS
from eoscli.models.generalized.attraction import ATTRACTIONS
from eoscli.models.generalized.repulsion import REPULSIONS

# Values for the parts that have no defaults
ALPHA_PARAMETERS = {
    "power": ",beta=0.6",
    "twu": ",L=0.2,M=0.88,N=2.2",
    "mathias-copeman": ",c1=0.55,c2=-0.2,c3=0.4",
    "checoni": ",A1=0,A2=0.6,A3=0.1",
    "exponential": ",A1=1,A2=0.2,A3=0.1",
}
MODELS = [
    *equations_of_state(),
    *(f"pr:alpha={name}{ALPHA_PARAMETERS.get(name, '')}" for name in ALPHAS),
    *(f"srk:attraction={name},repulsion=carnahan-starling,coupling=additive" for name in ("vdw", "rk")),
    *(f"srk:attraction={name}" for name in ATTRACTIONS),
    *(f"vdw:repulsion={name}" for name in REPULSIONS),
    "pr:shift=-4cm3/mol",
    "pr:covolume=exponential,covolume_1=-0.2,covolume_2=0.1,covolume_3=0",
    "kihara:core=point",
    "kihara:core=hexagon,elongation=0.68",
    "kihara:core=convex,R_c=0.3,S_c=0.8,V_c=0.03",
    "z=(1+eta/2)/(1-eta)-theta*eta/(1+eta)^1.5,alpha=exp(0.6*(1-Tr))",
]
TR = np.array([0.45, 0.6, 0.75, 0.9])  # the published Guggenheim-Dieterici has one phase above 0.939 for ethane


@pytest.fixture(params=MODELS)
def model(request):
    return eoscli.load("ethane", request.param)


def gas_constant(model):
    """A reference equation has its own."""
    point = eoscli.critical_point(model)
    assert point.P / (point.rho * point.Z * point.T) == close(R, 2e-5)
    return point.P / (point.rho * point.Z * point.T)


def derivative(function, x):
    """A central difference of the fourth order."""
    h = 2e-4 * x
    return (8 * (function(x + h) - function(x - h)) - (function(x + 2 * h) - function(x - 2 * h))) / (12 * h)


def both_phases(model, curve):
    """Found by the single-phase solver, just to either side of the vapour pressure."""
    return [eoscli.state(model, T=curve.T, P=curve.P * (1 + side)) for side in (1e-11, -1e-11)]


def test_equal_pressure(model):
    curve = eoscli.saturation(model, Tr=TR)
    liquid, vapour = both_phases(model, curve)
    assert set(liquid.phase) == {"liquid"} and set(vapour.phase) == {"vapour"}
    assert liquid.rho == close(curve.rho_l, 1e-9)
    assert vapour.rho == close(curve.rho_v, 1e-9)
    assert eoscli.state(model, T=curve.T, rho=curve.rho_v).P == close(curve.P, 1e-10)
    assert (curve.rho_l > 1.5 * curve.rho_v).all()


def test_equal_chemical_potential(model):
    liquid, vapour = both_phases(model, eoscli.saturation(model, Tr=TR))
    assert liquid.ln_phi == pytest.approx(vapour.ln_phi, abs=1e-9)


def test_equal_areas(model):
    """Maxwell's rule on the isotherm itself, which involves no Helmholtz energy."""
    curve = eoscli.saturation(model, Tr=0.9)
    nodes, weights = np.polynomial.legendre.leggauss(200)
    span = np.log(curve.rho_l / curve.rho_v)
    rho = curve.rho_v * np.exp(span * (nodes + 1) / 2)
    area = weights @ (eoscli.state(model, T=curve.T, rho=rho).P / rho) * span / 2
    assert area == close(curve.P * (1 / curve.rho_v - 1 / curve.rho_l), 1e-9)


def test_clapeyron(model):
    curve = eoscli.saturation(model, Tr=TR)
    dP_dT = curve.P * derivative(lambda T: np.log(eoscli.saturation(model, T=T).P), curve.T)
    assert curve.dH_vap == close(curve.T * (1 / curve.rho_v - 1 / curve.rho_l) * dP_dT, 1e-8)


def test_enthalpy_of_vaporization_is_the_difference_of_the_phases(model):
    curve = eoscli.saturation(model, Tr=TR)
    liquid, vapour = both_phases(model, curve)
    assert vapour.h_res - liquid.h_res == close(curve.dH_vap, 1e-9)


def test_ideal_gas_limit(model):
    T = eoscli.critical_point(model).T * np.array([0.7, 1.5])
    rare, rarer = (eoscli.state(model, T=T, P=P) for P in (1e-3, 1e-6))
    assert rarer.rho == close(1e-6 / (gas_constant(model) * T), 1e-10)
    # Each falls in proportion to the pressure, so none has an offset.
    for name in ("ln_phi", "h_res", "s_res", "cp_res"):
        assert getattr(rarer, name) == close(getattr(rare, name) / 1000, 1e-5), name


def test_residual_properties_are_derivatives_of_each_other(model):
    critical = eoscli.critical_point(model)
    T, P = critical.T * np.array([0.6, 0.85, 0.85, 1.3]), critical.P * np.array([2, 2, 0.01, 2])
    found, R = eoscli.state(model, T=T, P=P), gas_constant(model)
    assert found.cp_res == close(derivative(lambda T: eoscli.state(model, T=T, P=P).h_res, T), 1e-7)
    assert found.h_res == close(-R * T**2 * derivative(lambda T: eoscli.state(model, T=T, P=P).ln_phi, T), 1e-7)
    assert found.Z == close(1 + P * derivative(lambda P: eoscli.state(model, T=T, P=P).ln_phi, P), 1e-7)
    assert found.s_res == close(found.h_res / T - R * found.ln_phi, 1e-10)


def test_critical_isotherm_has_a_flat_inflection(model):
    critical = eoscli.critical_point(model)
    below, at, above = eoscli.state(model, T=critical.T, rho=critical.rho * np.array([0.999, 1, 1.001])).P / critical.P
    assert at == close(1, 1e-12)
    assert 0 < above - at < 1e-8  # of the third order in the step
    assert at - below == close(above - at, 0.02)


def test_boiling_point_inverts_the_vapour_pressure(model):
    curve = eoscli.saturation(model, Tr=TR)
    assert eoscli.saturation(model, P=curve.P).T == close(curve.T, 1e-12)


def test_caloric_properties_are_derivatives_of_each_other(model):
    critical = eoscli.critical_point(model)
    T, P = critical.T * np.array([0.6, 0.85, 0.85, 1.3]), critical.P * np.array([2, 2, 0.01, 2])
    found = eoscli.state(model, T=T, P=P)

    def by_T(name):
        return derivative(lambda T: getattr(eoscli.state(model, T=T, P=P), name), T)

    def by_P(name):
        return derivative(lambda P: getattr(eoscli.state(model, T=T, P=P), name), P)

    assert found.cp == close(by_T("h"), 1e-7)
    assert found.cp == close(T * by_T("s"), 1e-7)
    assert by_P("s") == close(-by_T("v"), 1e-6)
    assert found.u == close(found.h - P * found.v, 1e-10)
    assert found.mu_JT == close(-by_P("h") / found.cp, 1e-6)
    stable = found.cv > 0  # a Dieterici liquid can lie so near its pole that no difference resolves its compression
    assert found.cv[stable] == close((found.cp + T * by_T("v") ** 2 / by_P("v"))[stable], 1e-6)
    assert found.w[stable] ** 2 == close((found.cp / found.cv / by_P("rho") / 0.03006904)[stable], 1e-6)


def test_saturated_properties_are_those_of_the_single_phases(model):
    curve = eoscli.saturation(model, Tr=TR)
    for phase, state in zip("lv", both_phases(model, curve), strict=True):
        for name in ("h", "u", "s", "v", "cp"):
            assert getattr(curve, f"{name}_{phase}") == close(getattr(state, name), 1e-7), name
    assert curve.h_v - curve.h_l == close(curve.dH_vap, 1e-9)
    assert curve.T * (curve.s_v - curve.s_l) == close(curve.dH_vap, 1e-9)
