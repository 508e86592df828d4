"""Fits a bundled model to every bundled fluid with `eoscli fit`, or chooses the best. Run it with `make parameters`.

python fit_fluids.py MODEL [FLUID...] fits the fluids that are named, or else those whose constants or data have
changed. So released sets keep their digits.
"""

import re
import sys
import warnings
from collections.abc import Iterator
from hashlib import sha256
from multiprocessing import Pool
from pathlib import Path
from typing import Any

import numpy as np
from fitting import fit, read
from scipy.optimize import minimize_scalar
from tables import MODELS, read_table, write_table

import eoscli
from eoscli.analysis.deviations import compare
from eoscli.output.yaml_writer import as_yaml
from eoscli.reading.specs.bundled import data_kind, data_path
from eoscli.reading.specs.bundled_tables import DIGEST, EXCLUDED
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.subject import load_fluid, load_fluids
from eoscli.reading.tables.data import reference_data

# Schemes of association, by the first pattern that fits a name
SITES = (
    (r"thiol|^n,n-|^tri\w+amine|dimethylformamide", "none"),
    (r"-acid$", "1A"),
    (r"water|glycol|diol$|glycerol|diamine|diethanolamine|^hydrazine", "4C"),
    (r"^di\w+amine|^n-methyl|piperidine|imine$|ol$|alcohol|hydrogen-fluoride", "2B"),
    (r"ammonia|amine$|aniline|amide$|hydrazine", "3B"),
)
HELD = ("sites", "kappa_ab", "M", "N")
CHAIN = "m,sigma_angstrom,epsilon_k"
QUANTUM = "it is a quantum fluid, whose saturation curve no chain of classical segments follows"
TOO_WEAK = "its data are too weak to tell a chain's parameters apart"
QUANTUM_TC = 40.0  # K: helium, hydrogen and deuterium
WORST_PC_SAFT = 10.0  # per cent
Fitted = tuple[dict[str, str], dict[str, str]]  # the parameters, and the record of their fit


def commands(model: str, fluid: Fluid) -> list[str]:
    """Options for the fit: the first that gives a sound result is taken."""
    if model != "pc-saft":
        start = "pr:alpha=twu" if model == "pr-fitted" else "theory=soft"
        weights, shape = ("P_sat=2", "") if model == "pr-fitted" else ("P_sat=1.5", "A,B,C,")
        # With M, and then N, held at a usual value, the curve cannot bend away below the data.
        return [
            f"--eos {start}{held} --vary {shape}{varied},shift --weights {weights} --prefer-consistent"
            for held, varied in (("", "L,M,N"), (",M=0.86", "L,N"), (",M=0.86,N=1.85", "L"))
        ]
    sites = next((scheme for pattern, scheme in SITES if re.search(pattern, fluid.name)), "none")
    plain = f"--eos theory=pc-saft,sites=none --vary {CHAIN} --to P_sat,rho_l"
    # The enthalpy of vaporization is what tells hydrogen bonds from dispersion.
    start, to = f"--eos theory=pc-saft,sites={sites}", "--to P_sat,rho_l,dH_vap --weights dH_vap=0.3"
    free, held = f"{start} --vary {CHAIN},kappa_ab,epsilon_k_ab", f"{start},kappa_ab=0.01 --vary {CHAIN},epsilon_k_ab"
    return [plain] if sites == "none" else [f"{free} {to}", f"{held} {to}", plain]


def is_usual(parameters: dict[str, str]) -> bool:
    """Where the data cannot tell the bonds' volume from their depth, the two run off together."""
    return 1e-5 < float(parameters.get("kappa_ab", 0.01)) < 1 and float(parameters.get("epsilon_k_ab", 1000)) > 300


def is_sound(model: str, parameters: dict[str, str], fluid: Fluid) -> bool:
    """Whether the enthalpy of vaporization goes on gently below the data, down to the triple point."""
    data, overrides = reference_data(fluid), ",".join(f"{name}={text}" for name, text in parameters.items())
    assert data is not None
    T = np.array([min(fluid.constants.get("T_triple", data.T[0]), data.T[0]), data.T[0]])
    try:
        with warnings.catch_warnings(action="ignore"):
            dH_vap = eoscli.saturation(eoscli.load(fluid.stem, f"{model}:{overrides}"), T=T).dH_vap
    except eoscli.EoscliError:
        return False
    return bool(0.99 < dH_vap[0] / dH_vap[1] < 1.01 + 0.8 * (1 - T[0] / T[1]))


def fits(model: str, fluid: Fluid) -> Iterator[Fitted]:
    for options in commands(model, fluid):
        if not isinstance(found := fit([fluid.argument, "--each", *options.split()]), str):
            own = found["fluids"][fluid.name]
            held = {name: text for name, text in found["parameters"].items() if name in HELD and name not in own}
            yield own | held, found["fit"]["fluids"][fluid.name]


def distance_of(record: dict[str, str]) -> float:
    return max(float(record[f"AAD_{name}_pct"]) for name in ("P_sat", "rho_l"))


def fit_fluid(job: tuple[str, str]) -> Fitted | str:
    """Or why there are no parameters."""
    model, fluid, tried = job[0], load_fluid(job[1]), list[Fitted]()
    if model == "pc-saft" and fluid.constants["Tc"] < QUANTUM_TC:
        return QUANTUM
    if model == "pc-saft" and data_kind(job[1]) == "extended":
        return TOO_WEAK
    for parameters, record in fits(model, fluid):
        tried.append((parameters, record))
        if model == "pc-saft":
            if is_usual(parameters) and distance_of(record) <= WORST_PC_SAFT and int(record["missed"]) <= 1:
                return parameters, record
        elif is_sound(model, parameters, fluid) and distance_of(record) < 2 * distance_of(tried[0][1]) + 1:
            return parameters, record
    if model != "pc-saft":
        return tried[0]
    if (nearest := min(distance_of(record) for _, record in tried)) > WORST_PC_SAFT:
        return f"the best fit is {nearest:.0f} % from its data"
    return "every fit that comes near its data has unphysical parameters or misses points"


def alpha_tail(fluid: Fluid, parameters: dict[str, str]) -> str:
    """The exponent with which pr-fitted has the reference equation's Z at 200 bar, from 150 to 500 K."""
    T, overrides = np.linspace(150, 500, 15), ",".join(f"{name}={text}" for name, text in parameters.items())

    def Z(model: str) -> Any:
        with warnings.catch_warnings(action="ignore"):
            return eoscli.state(eoscli.load(fluid.stem, model), T=T, P=2e7).Z

    true = Z("reference")
    best = minimize_scalar(lambda x: ((Z(f"pr-fitted:{overrides},alpha_tail={x}") - true) ** 2).sum(), bounds=(-1, 1))
    return f"{best.x:.3f}"


def digest(fluid: Fluid) -> str:
    """Of everything that a fit to this fluid depends on."""
    constants = repr(sorted(fluid.constants.items())).encode()
    return sha256(constants + Path(data_path(fluid.stem or "")).read_bytes()).hexdigest()[:8]


def fit_model(model: str, named: list[str]) -> None:
    path, catalogue = MODELS / "fluids" / f"{model}.tsv", load_fluids("catalogue")
    rows = read_table(path)
    changed = [fluid for fluid in catalogue if rows.get(fluid.name, {}).get(DIGEST) != digest(fluid)]
    chosen = [load_fluid(name) for name in named] or changed
    with Pool() as pool:
        for fluid, fitted in zip(chosen, pool.imap(fit_fluid, [(model, x.stem or "") for x in chosen]), strict=True):
            row = {EXCLUDED: fitted} if isinstance(fitted, str) else fitted[0] | fitted[1]
            rows[fluid.name] = row | {DIGEST: digest(fluid)}
    for fluid in catalogue:
        if model == "pr-fitted" and fluid.constants["Tc"] < QUANTUM_TC:
            rows[fluid.name]["alpha_tail"] = alpha_tail(
                fluid, {x: rows[fluid.name][x] for x in ("L", "M", "N", "shift")}
            )
    comment = f"The parameters of {model} for each fluid, and the record of their fit. Written by `make parameters`."
    write_table(path, comment, "fluid", {fluid.name: rows[fluid.name] for fluid in catalogue})


def distance(job: tuple[str, str]) -> float:
    """The sum of a model's AADs for a fluid; infinite unless it traces from the triple point to the critical."""
    try:
        with warnings.catch_warnings(action="ignore"):
            model = eoscli.load(*job)
            lowest = ((model.fluid and model.fluid.T_min) or 0) / model.equation.Tc
            eoscli.saturation(model, Tr=np.linspace(lowest, 1, 50))
    except eoscli.EoscliError:
        return np.inf
    data = reference_data(model.fluid)
    assert data is not None
    found = compare(model.built, model.fluid, data, reduced=False)
    return np.inf if found.missed else sum(map(found.aad, data.values))


def choose_best() -> None:
    """soft serves every fluid that is not listed, and every extended one that it can trace."""
    spec, candidates = read(MODELS / "best.yaml"), ("soft", "pc-saft", "pr-fitted")
    fluids = [fluid for fluid in load_fluids("catalogue") if data_kind(fluid.stem or "") != "reference"]
    with Pool() as pool:
        distances = pool.map(distance, [(fluid.stem or "", model) for fluid in fluids for model in candidates])
    spec["fluids"] = {}
    for fluid, by_model in zip(fluids, np.reshape(distances, (-1, len(candidates))), strict=True):
        assert np.isfinite(by_model.min()), fluid.name
        keeps_soft = data_kind(fluid.stem or "") == "extended" and np.isfinite(by_model[0])
        if by_model.argmin() and not keeps_soft:
            spec["fluids"][fluid.name] = {"model": candidates[by_model.argmin()]}
    (MODELS / "best.yaml").write_bytes(as_yaml(spec))


if __name__ == "__main__":
    choose_best() if sys.argv[1] == "best" else fit_model(sys.argv[1], sys.argv[2:])
