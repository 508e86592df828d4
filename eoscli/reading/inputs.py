"""The inputs from which a state can be asked for, and the pairs of them that fix one."""

from collections.abc import Collection

from eoscli.errors import InputError

# In the order in which grids vary, the slowest first
OPTIONS = {"T": "-T", "P": "-P", "h": "-H", "s": "-S", "u": "-U", "rho": "--rho", "quality": "-Q"}
_PAIRS = ("T,P", "T,rho", "P,h", "P,s", "T,s", "h,s", "u,rho", "P,rho", "T,quality", "P,quality")
_WHY_NOT = {
    "T,h": "they may fit several states: at 300 K, water at 10 MPa has the enthalpy of a wet state at 3.5 kPa",
    "T,u": "they may fit several states, since a liquid's energy hardly changes with pressure",
}


def check_pair(names: Collection[str]) -> None:
    ordered = [name for name in OPTIONS if name in names]
    if ",".join(ordered) in _PAIRS:
        return
    choice = f"Give one of the pairs {'; '.join(_PAIRS)}"
    if len(ordered) != 2:
        given = f"{', '.join(ordered)} {'is' if len(ordered) == 1 else 'are'}" if ordered else "none is"
        raise InputError(f"a state takes two inputs, and {given} given. {choice}")
    reason = _WHY_NOT.get(",".join(ordered), "they may fit several states, or none")
    if "quality" in names:
        reason = "along a line of constant quality, only T and P are sure to rise steadily"
    raise InputError(f"{' and '.join(ordered)} do not fix a state: {reason}. {choice}")
