"""Fits a bundled model to every bundled fluid with `eoscli fit`, or chooses the best. Run it with `make parameters`.

python fit_fluids.py MODEL [FLUID...] keeps the other fluids' parameters if any are named.
"""

import re
import sys
import warnings
from collections.abc import Iterator
from multiprocessing import Pool
from typing import Any

import numpy as np
from fitting import MODELS, fit, read, write

import eoscli
from eoscli.analysis.deviations import compare
from eoscli.reading.specs.bundled import fluid_stems
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.subject import load_fluid, load_fluids
from eoscli.reading.tables.data import reference_data

# pr-fitted's other sets for the fluids with a reference equation were released, and scripts rely on their numbers.
REFITTED_SINCE_RELEASE = ("methyl-oleate", "methyl-stearate", "propylene-glycol")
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
    T = np.array([min(fluid.constants["T_triple"], data.T[0]), data.T[0]])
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


def fit_model(model: str, named: list[str]) -> None:
    path, catalogue = MODELS / f"{model}.yaml", load_fluids("catalogue")
    spec = read(path)
    is_released = model == "pr-fitted" and not named
    chosen = [load_fluid(name) for name in named] or [
        x for x in catalogue if not is_released or x.stem not in fluid_stems() or x.stem in REFITTED_SINCE_RELEASE
    ]
    record = spec.pop("fit", {})
    fluids, excluded, records = spec.pop("fluids", {}), spec.pop("excluded", {}), record.get("fluids", {})
    with Pool() as pool:
        for fluid, found in zip(chosen, pool.imap(fit_fluid, [(model, x.stem or "") for x in chosen]), strict=True):
            for table in (fluids, excluded, records):
                table.pop(fluid.name, None)
            if isinstance(found, str):
                excluded[fluid.name] = found
            else:
                fluids[fluid.name], records[fluid.name] = found

    def in_order(table: dict[str, Any]) -> dict[str, Any]:
        return {fluid.name: table[fluid.name] for fluid in catalogue if fluid.name in table}

    tables = {"fluids": in_order(fluids), "excluded": in_order(excluded), "fit": record | {"fluids": in_order(records)}}
    write(path, spec | tables)


def distance(job: tuple[str, str]) -> float:
    """The sum of a model's AADs for a fluid; infinite unless it traces from the triple point to the critical."""
    try:
        with warnings.catch_warnings(action="ignore"):
            model = eoscli.load(*job)
            lowest = model.recipe.constants["T_triple"] / model.equation.Tc
            eoscli.saturation(model, Tr=np.linspace(lowest, 1, 50))
    except eoscli.EoscliError:
        return np.inf
    data = reference_data(model.fluid)
    assert data is not None
    found = compare(model.built, model.fluid, data, reduced=False)
    return np.inf if found.missed else sum(map(found.aad, data.values))


def choose_best() -> None:
    """soft serves every handbook fluid that is not listed."""
    spec, candidates = read(MODELS / "best.yaml"), ("soft", "pc-saft", "pr-fitted")
    fluids = [fluid for fluid in load_fluids("catalogue") if fluid.stem not in fluid_stems()]
    with Pool() as pool:
        distances = pool.map(distance, [(fluid.stem or "", model) for fluid in fluids for model in candidates])
    table = np.reshape(distances, (-1, len(candidates)))
    assert np.isfinite(table.min(axis=1)).all()
    choices = {x.name: {"model": candidates[n]} for x, n in zip(fluids, table.argmin(axis=1), strict=True) if n}
    write(MODELS / "best.yaml", spec | {"fluids": choices})


if __name__ == "__main__":
    choose_best() if sys.argv[1] == "best" else fit_model(sys.argv[1], sys.argv[2:])
