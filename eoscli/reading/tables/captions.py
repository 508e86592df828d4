"""What the text round a table states: the basis of its fractions, a temperature or a pressure."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from eoscli.constants import ATMOSPHERE
from eoscli.errors import InputError, quoted
from eoscli.numerics.arrays import Array
from eoscli.reading.tables.lines import Line
from eoscli.reading.tables.sheet import Row, Sheet
from eoscli.units.amounts import MASS, MOLE
from eoscli.units.numbers import plain_signs, split_number
from eoscli.units.units import Dimension, find_unit

_SHARE = r"[ .-]*(?:frac|%|per ?cent|pct|basis|compositions?)"
_BASES = {
    MASS: re.compile(rf"(?i)\b(?:mass|weight|wt|gew(?:ichts)?|massen?){_SHARE}|\bby (?:mass|weight)\b|\bw/w\b|% ?wt\b|"
                     r"\bmassenanteil|\bkg/kg\b|basis\W+(?:mass|weight)"),
    MOLE: re.compile(rf"(?i)\bmol(?:e|ar)?{_SHARE}|\bby moles?\b|\bmol/mol\b|% ?mol\b|\bmolenbruch|basis\W+mol"),
}  # fmt: skip
_BY_VOLUME = re.compile(rf"(?i)\bvol(?:ume)?{_SHARE}|\bby volume\b|\bv/v\b")
_PER_CENT = re.compile(r"(?i)(?:mol\w*|mass|weight|wt|in)[ .-]*(?:%|per ?cent)")
_OF_THE_SAMPLES = re.compile(r"(?i)purit|\bpure\b|water content|supplie|\bgrade\b|dried")
_CONVERTED_FROM = re.compile(
    r"(?i)(?:converted|calculated|computed|derived) from (?:the )?(?:\w+ )?\w+[ -]?(?:frac\w*|%)"
)
_NUMBER = r"(?<![\w.,+-])[-+]?\d(?:[\d.,]*\d)?(?:[eE][-+]?\d+| ?[x×] ?10\^-?\d+)?"
_UNIT = r"(?:deg(?:rees?)?\.? ?|[°º] ?|mm ?)?[^\W\d_]+|[℃℉]"
_SEPARATOR = r"[\s\"]*[=:,;|]?[\s\"]*"
_VALUE_THEN_UNIT = re.compile(rf"({_NUMBER})(?: ?(?:±|\+/-) ?[\d.,]+)?\)?{_SEPARATOR}({_UNIT})(?![\w/])")
_UNIT_THEN_VALUE = re.compile(rf"(?i)\b(?:[TP]|temp\w*|pres\w*) ?(?:/|\(|\[|in )({_UNIT})[)\]]?{_SEPARATOR}({_NUMBER})")
_NO_UNIT = re.compile(rf"(?i)\b(T|P|temperature|pressure) ?[=:] ?({_NUMBER})")
# Before a value, these show that it is not the condition of the rows.
_NOT_A_CONDITION = re.compile(
    r"(?i)(?:±|\+/-|\b(?:u|U|ur|σ)_?\w? ?\(\w+\)|uncert\w*|accura\w*|precision|within|error|tolerance|resolution|"
    r"\b[TP]_?(?:c|crit|b|sat|ref|min|max)\w?|critical \w+|boil\w*(?: point)?|\bbp|up to|from|between|below|above|\bto|"
    r"reference|standard|base|\d ?[-–])(?:\W*(?:of|is|in|at|was|[TP]|temperature|pressure)\b)*[\s=:(\[]*$"
)
_NAMES = {Dimension.TEMPERATURE: "T", Dimension.PRESSURE: "P"}
_NOT_UNITS = ("c", "f", "r", "R", "of", "oc", "k")  # as words after a number
_SAME = {"T": 5e-4, "P": 5e-3}  # relative: the same condition in other units, as 25 degC and 298 K are


class Stated(NamedTuple):
    value: float  # SI; NaN if it has no unit, or several readings
    line: int
    words: str


def agree(name: str, value: float | Array, other: float | Array) -> Array:
    return np.asarray(np.abs(value / other - 1) <= _SAME[name])


def _conditions(line: Line) -> Iterator[tuple[str, Stated]]:
    text, taken = plain_signs(line.text.replace("\t", " "))[:1000], set[int]()
    if re.search(r"(?i)critical|triple|antoine", text):
        return
    text = re.sub(rf"{_NUMBER} ?(?:{_UNIT})? ?(?:to|–|\.\.\.?| - ) ?{_NUMBER} ?(?:{_UNIT})", " ", text)  # a range
    found = [(x, x[1], x[2]) for x in _VALUE_THEN_UNIT.finditer(text)]
    for match, number, word in [*((x, x[2], x[1]) for x in _UNIT_THEN_VALUE.finditer(text)), *found]:
        unit, parts = None if word in _NOT_UNITS else find_unit(word), split_number(number)
        if unit and unit.dimension in _NAMES and parts and not taken & set(range(*match.span())):
            taken |= set(range(*match.span()))
            if not _NOT_A_CONDITION.search(text[: match.start()]):
                value = unit.to_si(parts[0][0]) if len(parts[0]) == 1 else np.nan
                yield _NAMES[unit.dimension], Stated(value, line.number, match[0])
    for match in _NO_UNIT.finditer(text):
        if match.start(2) not in taken:
            yield match[1][0].upper(), Stated(np.nan, line.number, match[0])
    if phrase := re.search(r"(?i)\bat (?:normal |standard )?atmospheric pressure", text):
        yield "P", Stated(ATMOSPHERE, line.number, phrase[0])


class Captions:
    """Text before a section speaks of that section and of the later ones, until another says otherwise.

    Text after the last row speaks of the whole table.
    """

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._lines = sheet.text_lines

    @cached_property
    def _clauses(self) -> list[tuple[Line, str]]:
        """Those that may be about the table's own fractions."""
        clauses = [(line, own) for line in self._lines for own in re.split(r"\. |; (?=\w)", line.text[:1000])]
        return [(line, _CONVERTED_FROM.sub("", own)) for line, own in clauses if not _OF_THE_SAMPLES.search(own)]

    @cached_property
    def _bases(self) -> dict[str, Line]:
        return {
            basis: line for line, clause in self._clauses for basis, words in _BASES.items() if words.search(clause)
        }

    def basis(self) -> str:
        """MOLE, MASS or nothing."""
        found = self._bases
        if len(found) > 1:
            problem = f"the text speaks of mass fractions here, and of mole fractions on line {found[MOLE].number}"
            raise self._sheet.error(found[MASS].number, f"{problem}. Say which in the columns' titles")
        return next(iter(found), "")

    def contradicts(self, basis: str) -> bool:
        """Whether the text speaks only of another basis than this, which a title states."""
        return bool(basis and self._bases and basis not in self._bases)

    def check_basis_of_amounts(self, basis: str) -> None:
        if self.contradicts(basis):
            problem = f"the amounts are by {basis}, but the text says otherwise. Correct one"
            raise self._sheet.error(self._sheet.header.line, problem)

    def speaks_of_per_cent(self) -> bool:
        return any(_PER_CENT.search(clause) for _, clause in self._clauses)

    def refuse_volume_basis(self) -> None:
        """For a liquid, whose volumes do not add."""
        for line, clause in self._clauses:
            if _BY_VOLUME.search(clause):
                raise self._sheet.error(
                    line.number, "fractions by volume cannot be used. Give them by moles or by mass"
                )

    def stated(self, name: str) -> list[Stated]:
        """Everything that is said of T or P."""
        return [stated for line in self._lines for own, stated in _conditions(line) if own == name]

    def condition(self, name: str, rows: Sequence[Row]) -> Array:
        """The T or P of each row; NaN where nothing states one."""
        by_section = [self._only(name, caption) for caption in self._sheet.captions]
        if not any(by_section):
            by_section[0] = self._only(name, self._sheet.closing)
        elif len(by_section) == 1:
            by_section[0] = self._only(name, self._lines)
        values, last = [], np.nan
        for stated in by_section:
            last = stated.value if stated else last
            values.append(last)
        return np.array(values)[[row.section for row in rows]]

    def _only(self, name: str, caption: Sequence[Line]) -> Stated | None:
        """A title may list all the isotherms. The line that is nearest to the rows is then the one for them."""
        found = [stated for line in caption for own, stated in _conditions(line) if own == name]
        if len(self._sheet.captions) > 1:
            found = [stated for stated in found if stated.line == found[-1].line]
        for stated in found:
            if np.isnan(stated.value):
                remedy = "Write it with its unit and no separator of thousands"
                raise self._sheet.error(stated.line, f"{quoted(stated.words)} is unclear. {remedy}")
            if not agree(name, stated.value, found[0].value):
                both = f"{quoted(found[0].words)} and {quoted(stated.words)}"
                raise self._sheet.error(stated.line, f"the text states both {both}. Give {name} a column")
        return found[0] if found else None

    def check_option(self, name: str, stated: Array, given: float) -> None:
        """Refuse an option that disagrees with the text."""
        if (~agree(name, stated, given) & ~np.isnan(stated)).any():
            first = next(x for x in self.stated(name) if not agree(name, x.value, given))
            problem = f"-{name} disagrees with {quoted(first.words)} in the file. Leave the option out"
            raise InputError(f"{self._sheet.name}:{first.line}: {problem}")
