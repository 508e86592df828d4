"""Fits a bundled model to every bundled fluid with `eoscli fit`, or chooses the best. Run it with `make parameters`.

python fit_fluids.py MODEL [FLUID...] keeps the other fluids' parameters if any are named.
"""

import re
import sys
import warnings
from multiprocessing import Pool
from typing import Any

import numpy as np
from fitting import MODELS, fit, read, write

import eoscli
from eoscli.analysis.deviations import compare
from eoscli.reading.specs.bundled import fluid_stems
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.subject import load_fluid, load_fluids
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
CHAIN = "m,sigma_angstrom,epsilon_k"
QUANTUM = "it is a quantum fluid, whose saturation curve no chain of classical segments follows"
QUANTUM_TC = 40.0  # K: helium, hydrogen and deuterium
WORST_PC_SAFT = 10.0  # per cent


def commands(model: str, fluid: Fluid) -> list[str]:
    """Options for the fit: the first that succeeds is taken."""
    if model == "pr-fitted":
        return ["--eos pr:alpha=twu --vary L,M,N,shift --weights P_sat=2 --prefer-consistent"]
    if model == "soft":
        fitted = "--eos theory=soft --vary A,B,C,L,M,N,shift --weights P_sat=1.5"
        return [f"{fitted} --prefer-consistent", f"{fitted} --loss squares"]
    sites = next((scheme for pattern, scheme in SITES if re.search(pattern, fluid.name)), "none")
    plain = f"--eos theory=pc-saft,sites=none --vary {CHAIN} --to P_sat,rho_l"
    # The enthalpy of vaporization is what tells hydrogen bonds from dispersion.
    start, to = f"--eos theory=pc-saft,sites={sites}", "--to P_sat,rho_l,dH_vap --weights dH_vap=0.3"
    free, held = f"{start} --vary {CHAIN},kappa_ab,epsilon_k_ab", f"{start},kappa_ab=0.01 --vary {CHAIN},epsilon_k_ab"
    return [plain] if sites == "none" else [f"{free} {to}", f"{held} {to}", plain]


def is_usual(parameters: dict[str, str]) -> bool:
    """Where the data cannot tell the bonds' volume from their depth, the two run off together."""
    return 1e-5 < float(parameters.get("kappa_ab", 0.01)) < 1 and float(parameters.get("epsilon_k_ab", 1000)) > 300


def fit_fluid(job: tuple[str, str]) -> tuple[dict[str, str], dict[str, str]] | str:
    """The parameters and the record of their fit, or why there are none."""
    model, fluid = job[0], load_fluid(job[1])
    if model == "pc-saft" and fluid.constants["Tc"] < QUANTUM_TC:
        return QUANTUM
    problem = ""
    for options in commands(model, fluid):
        found = fit([job[1], "--each", *options.split()])
        if isinstance(found, str):
            problem = found
            continue
        parameters = found["fluids"][fluid.name] | {
            k: v
            for k, v in found["parameters"].items()
            if k in ("sites", "kappa_ab") and k not in found["fluids"][fluid.name]
        }
        record = found["fit"]["fluids"][fluid.name]
        worst = max(float(record[f"AAD_{name}_pct"]) for name in ("P_sat", "rho_l"))
        if model == "pc-saft" and (worst > WORST_PC_SAFT or int(record["missed"]) > 1):
            problem = f"the best fit is {worst:.0f} % from its data"
        elif is_usual(parameters):
            return parameters, record
    if model != "pc-saft":
        raise RuntimeError(problem)
    print(f"{fluid.name}: {problem}", file=sys.stderr)
    return problem if problem.startswith("the best") else "no fit to its data converges"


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
