"""Writes each fluid's reference equation as a model file, from CoolProp's coefficients. Run it with `make fluids`."""

import json
from collections import defaultdict
from math import log
from typing import Any

from coolprop_source import FLUIDS, FOLDER, about, source_of, stem_of

from eoscli.models.reference.functions import KINDS
from eoscli.models.reference.terms import NON_ANALYTIC
from eoscli.output.yaml_writer import as_yaml

_KINDS = {
    "Power": "power",
    "Exponential": "exponential",
    "Lemmon2005": "lemmon",
    "DoubleExponential": "double_exponential",
    "Gaussian": "gaussian",
    "GaoB": "gao",
    "NonAnalytic": "non_analytic",
}


def residual_terms(terms: list[dict[str, Any]]) -> dict[str, dict[str, list[float]]]:
    tables: dict[str, dict[str, list[float]]] = {}
    for term in terms:
        kind = _KINDS[term["type"].removeprefix("ResidualHelmholtz")]
        for column in ("n", "d", "t", *KINDS[kind]) if kind in KINDS else NON_ANALYTIC:
            tables.setdefault(kind, {}).setdefault(column, []).extend(term[column])
    return tables


class IdealTerms:
    """Folds CoolProp's ten kinds of ideal-gas term into our few."""

    def __init__(self, terms: list[dict[str, Any]]) -> None:
        self.leading: defaultdict[str, float] = defaultdict(float)
        self.tables: dict[str, dict[str, list[float]]] = {}
        for term in terms:
            self._add(term["type"].removeprefix("IdealGasHelmholtz"), term)

    def _row(self, table: str, n: float, t: float) -> None:
        columns = self.tables.setdefault(table, {"n": [], "t": []})
        columns["n"].append(n)
        columns["t"].append(t)

    def _add(self, kind: str, term: dict[str, Any]) -> None:
        if kind in ("Lead", "EnthalpyEntropyOffset"):
            self.leading["constant"] += term["a1"]
            self.leading["tau"] += term["a2"]
        elif kind == "LogTau":
            self.leading["ln_tau"] += term["a"]
        elif kind in ("Power", "PlanckEinstein"):
            for n, t in zip(term["n"], term["t"], strict=True):
                self._row("powers" if kind == "Power" else "einstein", n, t)
        elif kind == "PlanckEinsteinFunctionT":
            for n, v in zip(term["n"], term["v"], strict=True):
                self._row("einstein", n, v / term["Tcrit"])
        elif kind == "PlanckEinsteinGeneralized":
            for n, t, c, d in zip(term["n"], term["t"], term["c"], term["d"], strict=True):
                assert (c, d) == (1, -1)
                self._row("einstein", n, -t)
        elif kind == "CP0Constant":
            self._heat_capacity(term["cp_over_R"], 0, term)
        elif kind == "CP0PolyT":
            for c, t in zip(term["c"], term["t"], strict=True):
                self._heat_capacity(c, t, term)
        elif kind == "CP0AlyLee":
            A, B, C, D, E = term["c"]
            self._heat_capacity(A, 0, term)
            # With x = C/T, (x/sinh x)^2 is an Einstein term of 2x, and (x/cosh x)^2 is that less one of 4x.
            for n, theta in ((B, 2 * C), (D, 2 * E), (-D, 4 * E)):
                if n:
                    self._row("einstein", n, theta / term["Tc"])
        else:
            raise ValueError(f"unknown ideal-gas term {kind}")

    def _heat_capacity(self, c: float, t: float, term: dict[str, Any]) -> None:
        """cp/R = c T^t, integrated from the term's own T0."""
        Tc, T0 = term["Tc"], term["T0"]
        tau0 = Tc / T0
        if not c:
            return
        if t == 0:
            parts = {"constant": c - c * log(tau0), "tau": -c / tau0, "ln_tau": c}
        elif t == -1:
            parts = {"constant": -c / T0, "tau": c / Tc * (1 + log(tau0)), "tau_ln_tau": -c / Tc}
        else:
            parts = {"constant": c * T0**t / t, "tau": -c * T0 ** (t + 1) / (Tc * (t + 1))}
            self._row("powers", -c * Tc**t / (t * (t + 1)), -t)
        for name, value in parts.items():
            self.leading[name] += value


def melting_line(line: dict[str, Any]) -> list[dict[str, Any]]:
    """The stretches where pressure freezes the liquid. Ice Ih, which it melts, lies below the equations' range."""
    stretches = []
    for part in line["parts"]:
        T0, p0 = part["T_0"], part["p_0"]
        if line["type"] == "Simon":
            formula = f"{p0} + {part['a']}*((T/{T0})^{part['c']} - 1)"
        else:
            term = "((T/{T0})^{t} - 1)" if line["type"] == "polynomial_in_Tr" else "(T/{T0} - 1)^{t}"
            terms = (f"{a}*{term.format(T0=T0, t=t)}" for a, t in zip(part["a"], part["t"], strict=True))
            formula = f"{p0}*(1 + {' + '.join(terms)})"
        if part["T_min"] < part["T_max"]:
            stretches.append({"T_min": part["T_min"], "T_max": part["T_max"], "pressure": formula})
    return stretches


def write_equation(fluid: str) -> None:
    whole = json.loads(about(fluid, "JSON"))[0]
    equation, stem = whole["EOS"][0], stem_of(fluid)
    ideal, melting = IdealTerms(equation["alpha0"]), whole["ANCILLARIES"].get("melting_line")
    coefficients = {
        "fluid": stem,
        "T_reducing": equation["STATES"]["reducing"]["T"],
        "rho_reducing": equation["STATES"]["reducing"]["rhomolar"],
        "gas_constant": equation["gas_constant"],
        "molar_mass": equation["molar_mass"],
        "T_min": equation["STATES"]["sat_min_liquid"]["T"],
        "T_max": equation["T_max"],
        "P_max": equation["p_max"],
        "T_critical": whole["STATES"]["critical"]["T"],
        "P_critical": whole["STATES"]["critical"]["p"],
        "ideal": dict(ideal.leading) | ideal.tables,
        "residual": residual_terms(equation["alphar"]),
    } | ({"melting": melting_line(melting)} if melting else {})
    spec = {
        "name": f"{stem}-reference",
        "source": source_of(fluid),
        "theory": "reference",
        "coefficients": coefficients,
    }
    (FOLDER / "equations" / f"{stem}.yaml").write_bytes(b"# In SI units\n" + as_yaml(spec))


if __name__ == "__main__":
    for name in FLUIDS:
        write_equation(name)
