"""What a column's title means: `T [°C]`, `10^-3 p/Pa`, `rho_l_mol_m3`, `Density of saturated liquid (mol/l)`.

A title is understood only if every word of it is, so that no qualifier is passed over.
"""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from eoscli.reading.specs.bundled import known_stem
from eoscli.units.numbers import plain_signs
from eoscli.units.units import Dimension, find_unit

REDUCED, MOLECULAR = "reduced", "molecular"  # in place of a unit
PARTIAL = "partial"  # the role of a component's partial pressure
BY_PHASE = ("rho", "v", "h", "cp")  # the roles that need a phase


class Title(NamedTuple):
    role: str  # a key of _NOUNS or _WHOLE_NAMES; the former with _l or _v if the title says which phase
    dimension: Dimension | None = None
    unit: str = ""  # as written, or REDUCED or MOLECULAR
    factor: float = 1.0  # by which a cell is multiplied
    log_base: float = 0.0  # if the cells are logarithms
    is_gauge: bool = False
    is_specific: bool = False  # it speaks of saturation
    subject: str = ""  # whose fraction it is: a name, or an index as written
    doubt: str = ""  # why the column cannot be used as it stands
    basis: str = ""  # of a fraction: "mass" or "mole", if the title says which
    is_per_cent: bool = False
    is_fallback: bool = False  # it serves only if no plainer title does, as `T bubble` does for T

    @property
    def is_numeric(self) -> bool:
        return self.role not in _TEXT_ROLES

    @property
    def has_usable_unit(self) -> bool:
        unit = find_unit(self.unit)
        is_known = unit is not None and unit.dimension is self.dimension
        return is_known or self.unit in (REDUCED, MOLECULAR) or self.dimension is None


Vocabulary: TypeAlias = Callable[[str], Title | None]  # the meaning of a title without its unit

_NOUNS = {
    "T": "t temp temperature temperatur θ theta",
    "P": "p pres press pressure pression druck",
    "rho": "rho ρ d dens density densities dichte",
    "v": "v vol volume",
    "h": "h enthalpy enthalpies",
    "cp": "cp heatcapacity specificheat isobaricheatcapacity",
}
_PHASES = {"l": "l liq liquid f ' fl", "v": "v vap vapor vapour g gas '' \" steam"}
_WHOLE_NAMES = {
    "T": "ts tb tbp boilingpoint boiling bp",
    "P": "ps pv vp pvap vaporpressure vapourpressure vappressure dampfdruck",
    "dH_vap": "dh dhv dhvap deltah deltahv deltahvap δh δhv δhvap δvaph hfg hlv latentheat latent vaporization "
    "vaporisation evaporation evap heatofvaporization heatofvaporisation heatofevaporation",
    "h_vap": "hvap",
    "phase": "phase state",
    "fluid": "fluid substance compound",
    "name": "name chemical species refrigerant formula cas casno casnumber casrn component material",
    "eos": "eos",
}
_TEXT_ROLES = ("phase", "fluid", "name", "eos", "text")
_FILLERS = "abs absolute experimental expt measured meas obs observed of the at molar mass specific total equilibrium"
_NAMES = {spelling: noun for noun, spellings in _NOUNS.items() for spelling in spellings.split()}
_NAMES |= {
    joined: f"{noun}_{phase}"
    for spelling, noun in _NAMES.items()
    for phase, words in _PHASES.items()
    for word in words.split()
    for joined in ((spelling + word, word + spelling) if len(word) > 2 else (spelling + word,))
    if noun not in ("T", "P")
}
_NAMES |= {
    kind + noun: _NAMES[noun] for kind in ("mass", "molar", "specific") for noun in ("density", "volume", "enthalpy")
}
_SPECIFIC = {spelling: role for role, spellings in _WHOLE_NAMES.items() for spelling in spellings.split()}
_NAMES |= _SPECIFIC
_PHASE_WORDS = {word: phase for phase, words in _PHASES.items() for word in words.split()}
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
_FURTHER_INPUTS = {"s": "s", "entropy": "s", "u": "u", "internalenergy": "u"}
_FURTHER_INPUTS |= dict.fromkeys(
    ["q", "quality", "vf", "dryness", "drynessfraction", "steamquality", "vapfrac", "qualityx"]
    + [vapour + noun for vapour in ("vapor", "vapour") for noun in ("quality", "fraction", "frac")],
    "quality",
)
_POWER = r"(?:10 ?(?:\^|\*\*) ?[({]?([-+]?\d{1,2})[)}]?|10(-\d{1,2})|1[eE]([-+]?\d{1,2})|1(0+)(?![\d^-]))"
_ANY_FACTOR = re.compile(rf"[(\[]?\s*(?:[x×*·/]\s*{_POWER}|{_POWER}\s*[x×*·]?)\s*[)\]]?")
_LOGARITHM = re.compile(r"(ln|log_?10|lg|log)(?:\s*[(\[](.*)[)\]]|[\s_]*(.*))", re.IGNORECASE)
_BRACKETED = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]")
_FOOTNOTE = re.compile(r"(?<=[)\]])\s*(?:[*†‡ᵃᵇᶜ]+|\^?[a-e])$|[†‡ᵃᵇᶜ]+")


def _squeezed(name: str) -> str:
    name = name.lower().replace("∆", "δ").replace("′", "'").replace("″", "''").replace("ϱ", "ρ")
    return re.sub(r"[\s_.,:()\[\]{}^-]|saturat(?:ed|ion)|sat|exp\b", "", name)


def _role(name: str) -> str | None:
    """Whole, or else word by word: the words must name one quantity and at most one phase between them."""
    if role := _NAMES.get(_squeezed(name)):
        return role
    words = [x for x in map(_squeezed, re.split(r"[\s_,.()\[\]-]+", name)) if x]
    nouns, phases = set[str](), set[str]()
    while words:
        count = next((n for n in (3, 2) if len(words) >= n and "".join(words[:n]) in _NAMES), 1)
        word, words = "".join(words[:count]), words[count:]
        if word in _PHASE_WORDS and (word != "v" or nouns):
            phases.add(_PHASE_WORDS[word])
        elif word in _NAMES:
            noun, _, phase = _NAMES[word].replace("dH_vap", "dH").replace("h_vap", "h_v").partition("_")
            nouns, phases = nouns | {noun}, phases | set(phase)
        elif word not in _FILLERS.split():
            return None
    if "dH" in nouns:
        return "dH_vap" if nouns <= {"dH", "h"} else None
    if nouns and nouns <= {"fluid", "name"}:
        return "name"
    if len(nouns) != 1 or len(phases) > 1:
        return None
    noun = nouns.pop()
    return f"{noun}_{phases.pop()}" if phases and noun in _NOUNS and noun not in ("T", "P") else noun


def quantity(name: str) -> Title | None:
    """The vocabulary of data and grids."""
    plain, gauge = re.subn(r"(?i)(?<![a-z])(?:gauge|gage)(?![a-z])", " ", name)
    plain, bubble = re.subn(r"(?i)(?<![a-z])bub(?:ble)?(?:[ _-]?point)?(?![a-z])|(?<=^[TP])bub(?:ble)?", " ", plain)
    role = _role(plain)
    if role is None or (gauge and role != "P") or (bubble and role not in ("T", "P")):
        return None if gauge or bubble else _partial_pressure(name)
    is_specific = _squeezed(plain) in _SPECIFIC or bool(re.search(r"(?i)sat|vap|boil", plain))
    return Title(
        role,
        _DIMENSIONS.get(role.partition("_")[0]),
        is_gauge=bool(gauge),
        is_specific=is_specific,
        is_fallback=bool(bubble),
    )


def _partial_pressure(name: str) -> Title | None:
    match = re.fullmatch(
        r"(?i)p[ _]?\(?([12ab])\)?|partial pressure (?:of )?(.+)|(.+) partial pressure|p[_ (](\S+?)\)?", name.strip()
    )
    subject = next(filter(None, match.groups())) if match else ""
    if match is None or (match[4] and not known_stem(subject)) or name.strip() == "Pa" or "[" in subject:
        return None
    return Title(PARTIAL, Dimension.PRESSURE, subject=subject)


def state_input(name: str) -> Title | None:
    """The vocabulary of the inputs that fix a state."""
    title = quantity(name)
    if title:
        return title if title.role in ("T", "P", "h", "rho") and not title.is_fallback else None
    words = _Words(name.replace("%", " ").replace("_", " "))
    is_per_cent = words.take(r"pct|per ?cent") or "%" in name
    by_mass, by_mole = words.take(_BY_MASS), words.take(_BY_MOLE)
    words.take("specific|by")
    role = _FURTHER_INPUTS.get(_squeezed(words.text))
    if role == "quality":
        return Title(role, basis="mass" if by_mass else "mole" if by_mole else "", is_per_cent=is_per_cent)
    return Title(role, Dimension.ENTROPY if role == "s" else Dimension.ENERGY) if role and not is_per_cent else None


def is_phase(text: str) -> bool:
    return _squeezed(re.sub(r"(?i)phase", "", text)) in _PHASE_WORDS


def bare_unit(text: str) -> str:
    """A unit without the brackets and words that set it off."""
    text = re.sub(r"^[\s/_,:]*(?:in\s)?\s*", "", text, flags=re.IGNORECASE).strip()
    if text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1]
    elif text.endswith((")", "]")) and text.count("(") + text.count("[") < text.count(")") + text.count("]"):
        text = text[:-1]
    return "" if text.strip() == "-" else text.strip()


def _exponent(match: re.Match[str]) -> int:
    written, zeros = next((x for x in match.groups()[:3] if x), ""), match[4]
    return int(written) if written else len(zeros)


def _with_unit(title: Title, written: str) -> Title:
    """`10^5 Pa` is a unit too."""
    unit = re.sub(r"(?<=K)\s*\(?(?:ITS-?)?90\)?$", "", bare_unit(written))
    if multiple := re.match(rf"{_POWER}\s*[*·]?\s*(?=\D)", unit):
        return title._replace(unit=unit[multiple.end() :], factor=10.0 ** _exponent(multiple))
    return title._replace(unit=unit)


def _plain_title(text: str, vocabulary: Vocabulary) -> Title | None:
    """The longest name that leaves a unit, or nothing. A bracket or a slash announces a unit, known or not."""
    ends = [len(text), *reversed([match.start() for match in re.finditer(r"[\s_/,(\[{°]", text)])]
    readings = [(text[:end], text[end:]) for end in ends]
    # A unit may stand before the rest of the name, as it does when lines of a header are joined.
    readings += [(f"{text[: x.start()]} {text[x.end() :]}", x[0]) for x in _BRACKETED.finditer(text)]
    doubtful = None
    for name, rest in readings:
        if title := vocabulary(name):
            title = _with_unit(title, rest)
            if not title.unit or (title.dimension and title.has_usable_unit):
                return title
            is_announced = find_unit(title.unit) or re.match(r"\s*[(\[/]|,.*[)\]]$", rest)
            if doubtful is None and title.dimension and is_announced:
                doubtful = title
    return doubtful


def _unitless(text: str) -> Title | None:
    if not re.search(r"[(\[/]", text) and (role := _REDUCED.get(_squeezed(text))):
        return Title(role, _DIMENSIONS[role.partition("_")[0]], REDUCED)
    starred, stars = re.subn(r"\^?[*∗]|[_ ]?star\b", "", re.sub(r"(?i)^n(?=_?[lv])", "rho", text))
    title = quantity(starred) if stars == 1 else None
    return title._replace(unit=MOLECULAR) if title and title.role in ("T", "P", "rho_l", "rho_v", "dH_vap") else None


_BY_MASS = r"mass|w(?:eigh)?t\.?|w/w|kg/kg|g/g"
_BY_MOLE = r"mol/mol|mol(?:e|ar)?\.?"
# A letter on its own, or one that a capital follows, as in xHe
_FRACTION_SYMBOL = re.compile(r"\s*(?:(?P<letter>[xXyYwW])(?![a-zA-Z])|(?P<joined>[xXyY])(?=[A-Z]))(?P<rest>.*)")


class _Words:
    """A title from which words are taken out as they are understood."""

    def __init__(self, text: str) -> None:
        self.text = text

    def take(self, pattern: str) -> bool:
        self.text, count = re.subn(rf"(?i)(?<![a-z])(?:{pattern})(?![a-z])", " ", self.text)
        return count > 0


def _fraction(text: str) -> Title | None:
    """`x1`, `y_He`, `x[0] / mole frac.`, `w1 (%)`, `Mole fraction of ethanol in the liquid`."""
    words = _Words(text.replace("%", " "))
    if words.take(
        r"(?:[xyw]\d?)?(?:calc?(?:ulated|d)?|pred(?:icted)?|model|fit(?:ted)?|dev|err(?:or)?|unc(?:ertainty)?)"
    ):
        return None
    is_per_cent = words.take(r"pct|per ?cent") or "%" in text
    by_mass, by_mole = words.take(_BY_MASS), words.take(_BY_MOLE)
    is_fraction = words.take(r"frac(?:tion|\.)?|composition")
    role = "x" if words.take("liq(?:uid)?") else "y" if words.take("vap(?:ou?r)?|gas") else ""
    words.take("of|in|the|phase|exp|expt|exptl|experimental|measured|meas|obs|observed")
    if symbol := _FRACTION_SYMBOL.match(words.text):
        letter, subject = (symbol["letter"] or symbol["joined"]).lower(), symbol["rest"]
    elif is_fraction or (role and (by_mass or by_mole)):
        letter, subject = "x", words.text
    else:
        return None
    subject = re.sub(r"[(\[]\s*[-/]?\s*[)\]]", "", subject).strip(" _,./:-")  # without empty brackets
    if subject.startswith("(") and subject.endswith(")"):
        subject = subject[1:-1].strip()
    basis = "mass" if by_mass or letter == "w" else "mole" if by_mole else ""
    return Title(role or ("y" if letter == "y" else "x"), subject=subject, basis=basis, is_per_cent=is_per_cent)


@lru_cache(maxsize=2048)
def parse_title(text: str, vocabulary: Vocabulary = quantity) -> Title | None:
    """None for a title that is not understood."""
    text = _FOOTNOTE.sub("", plain_signs(text).strip()).removeprefix("**").removesuffix("**").strip()
    if not text or len(text) > 120:
        return None
    title = (_unitless(text) if vocabulary is quantity else None) or _plain_title(text, vocabulary)
    if title and (title.has_usable_unit or not _ANY_FACTOR.search(text)):
        return title
    title = _logarithm(text, vocabulary) or _with_factor(text, vocabulary) or title
    return title or (_fraction(text) if vocabulary is quantity else None)


def _logarithm(text: str, vocabulary: Vocabulary) -> Title | None:
    match = _LOGARITHM.fullmatch(text)
    inner = parse_title(match[2] or match[3] or "", vocabulary) if match else None
    if match is None or inner is None:
        return None
    if match[1].lower() == "log":
        return inner._replace(doubt="the base of the logarithm is not given. Write ln or log10")
    return inner._replace(log_base=math.e if match[1].lower() == "ln" else 10.0)


def _with_factor(text: str, vocabulary: Vocabulary) -> Title | None:
    """10^-3 p/Pa is the number in the cell. Any other place for a factor is used in both senses."""
    leading = re.match(rf"{_POWER}\s*[x×*·]?\s*", text)
    if leading and (inner := _plain_title(text[leading.end() :], vocabulary)) and inner.role != "amount":
        return inner._replace(factor=inner.factor / 10.0 ** _exponent(leading))
    factor = _ANY_FACTOR.search(text)
    if factor and (inner := _plain_title(_ANY_FACTOR.sub(" ", text).strip(), vocabulary)) and inner.dimension:
        doubt = f"'{factor[0].strip()}' may mean that the cells were multiplied, or must be"
        return inner._replace(doubt=f"{doubt}. Put it in the unit, as in P_sat [10^3 Pa]")
    return None
