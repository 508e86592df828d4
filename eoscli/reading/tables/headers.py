"""What the header of a data column means: `T [°C]`, `p (kPa)`, `T/K`, `rho_l_mol_m3`, `Density (l, mol/l)`."""

import re
from typing import NamedTuple

from eoscli.units.numbers import plain_signs
from eoscli.units.units import Dimension, find_unit

_NOUNS = {
    "T": "t temp temperature",
    "P": "p pres press pressure vp",
    "rho": "rho ρ d dens density massdensity molardensity",
    "v": "v vol volume specificvolume molarvolume",
    "h": "h enthalpy specificenthalpy",
    "cp": "cp heatcapacity specificheat isobaricheatcapacity",
}
_PHASES = {"l": "l liq liquid f '", "v": "v vap vapor vapour g gas '' \""}
_WHOLE_NAMES = {
    "T": "ts",
    "P": "ps pv pvap vaporpressure vapourpressure vappressure",
    "dH_vap": "dh dhv dhvap deltah deltahv deltahvap δh δhv δhvap δvaph hfg latentheat vaporizationenthalpy "
    "enthalpyofvaporization enthalpyofvaporisation heatofvaporization heatofvaporisation",
    "h_vap": "hvap",
    "phase": "phase",
    "fluid": "fluid substance compound",
    "eos": "eos",
}
_NAMES = {spelling: noun for noun, spellings in _NOUNS.items() for spelling in spellings.split()}
_NAMES |= {
    joined: f"{noun}_{phase}"
    for spelling, noun in _NAMES.items()
    for phase, words in _PHASES.items()
    for word in words.split()
    for joined in ((spelling + word, word + spelling) if len(word) > 2 else (spelling + word,))
    if noun not in ("T", "P")
}
_NAMES |= {spelling: role for role, spellings in _WHOLE_NAMES.items() for spelling in spellings.split()}
_REDUCED = {"tr": "T", "pr": "P", "rholr": "rho_l", "rhovr": "rho_v", "dhvaprtc": "dH_vap", "cplr": "cp_l"}
_DIMENSIONS = {
    "T": Dimension.TEMPERATURE,
    "P": Dimension.PRESSURE,
    "rho": Dimension.DENSITY,
    "v": Dimension.VOLUME,
    "h": Dimension.ENERGY,
    "dH": Dimension.ENERGY,
    "cp": Dimension.ENTROPY,
}
REDUCED = "reduced"


class Header(NamedTuple):
    role: str  # a key of _WHOLE_NAMES or _NOUNS; the latter with _l or _v if the header says which phase
    unit: str  # as written, empty, or REDUCED

    @property
    def dimension(self) -> Dimension | None:
        return _DIMENSIONS.get(self.role.partition("_")[0])

    @property
    def has_usable_unit(self) -> bool:
        unit = find_unit(self.unit)
        return self.unit == REDUCED or (unit is not None and unit.dimension is self.dimension)


def _squeezed(name: str) -> str:
    name = name.lower().replace("∆", "δ").replace("′", "'").replace("″", "''")
    return re.sub(r"[\s_.,:()\[\]{}-]|saturat(?:ed|ion)|sat|exp\b", "", name)


def bare_unit(text: str) -> str:
    """A unit without the brackets and words that set it off."""
    text = re.sub(r"^[\s/_,:]*(?:in\s)?\s*", "", text, flags=re.IGNORECASE).strip()
    if text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1]
    elif text.endswith((")", "]")) and text.count("(") + text.count("[") < text.count(")") + text.count("]"):
        text = text[:-1]
    return "" if text.strip() == "-" else text.strip()


def parse_header(text: str) -> Header | None:
    """None for a column that eoscli does not use."""
    text = plain_signs(text).strip()
    if len(text) > 100:
        return None
    if not re.search(r"[(\[/]", text) and _squeezed(text) in _REDUCED:
        return Header(_REDUCED[_squeezed(text)], REDUCED)
    # The longest name that leaves a unit, or nothing. A bracket or a slash announces a unit, known or not.
    doubtful = None
    for end in [len(text), *reversed([match.start() for match in re.finditer(r"[\s_/,(\[{°]", text)])]:
        role, rest = _NAMES.get(_squeezed(text[:end])), text[end:]
        if role is None:
            continue
        header = Header(role, bare_unit(rest))
        if not header.unit or header.has_usable_unit:
            return header
        is_announced = find_unit(header.unit) or re.match(r"\s*[(\[/]|,.*[)\]]$", rest)
        if doubtful is None and header.dimension and is_announced:
            doubtful = header
    return doubtful
