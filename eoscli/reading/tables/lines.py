"""The lines of a table's file, and their cells under each possible separator."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from eoscli.errors import InputError
from eoscli.units.amounts import amount_unit
from eoscli.units.numbers import split_number
from eoscli.units.units import find_unit

# Beside single characters: a run of tabs, any blanks, and none at all. A workbook's lines come with their cells.
TAB_RUNS, SPACES, WHOLE_LINE = "\t+", " ", ""
SEPARATORS = ("\t", ";", ",", "|", SPACES, WHOLE_LINE)
_COMMENT = re.compile(r'\s*(?:"?#(?!N/A|[A-Z/0]+[!?])|%|!|//)')  # but not a spreadsheet's #DIV/0!
EMPTY = {
    "",
    "undefined",
    "na",
    "n/a",
    "#n/a",
    "n.a.",
    "nan",
    "null",
    "none",
    "-",
    "--",
    "---",
    "–",
    "—",
    "−",
    "?",
    "...",
}
UNSAVED = "#UNSAVED!"  # and then its name, for a workbook's formula that has no value
_LONGEST_CELL = 10_000
# What may follow a number and leaves it as it is: an uncertainty, or the mark of a footnote
REMARK = re.compile(
    r"\s*(?:(?:±|\+/?-)\s*[\d.,]+(?:[eE][-+]?\d+)?\s*%?|\(\d{1,3}\)|\[\w{1,2}\]|\(?\^?[a-e]\)?(?!\w)|[*†‡§ᵃᵇᶜᵈ]+(?!\w))"
)


class Exact(str):
    """A workbook's number, about whose point there is no doubt."""

    __slots__ = ()


class Unstyled(Exact):
    """A number of an xls file, whose format is unknown, so that it may have been shown as per cent."""

    __slots__ = ()


class Blank(str):
    """An empty cell of an xls file, which cannot be told from one that holds an error."""

    name: str


class Line(NamedTuple):
    number: int
    text: str
    cells: list[str] | None = None

    @property
    def is_comment(self) -> bool:
        return _COMMENT.match(self.text) is not None

    def uncommented(self) -> "Line":
        if not self.is_comment:
            return self
        if self.cells is not None:
            return self._replace(cells=[self.cells[0].lstrip("#%!/ "), *self.cells[1:]])
        return self._replace(text=re.sub(r'^(\s*"?)[#%!/]+', lambda match: match[1].rjust(match.end()), self.text))

    def split(self, separator: str) -> list[str]:
        if self.cells is not None:
            return self.cells
        text = self.text if '"' in self.text else self.text.partition(" # ")[0]
        if separator == WHOLE_LINE:
            return [re.sub(r"(?<=[\d\s])#.*", "", text).strip(' \t",;|')]
        if separator == SPACES:
            return [cell.strip('"') for cell in re.findall(r'"[^"]*"|\S+\s*±\s*\S+|\S+', text)]
        if separator == TAB_RUNS:
            return [cell.strip(' "') for cell in text.split("\t") if cell.strip()]
        if separator == "|":
            text = text.strip().removeprefix("|").removesuffix("|")
        if '"' not in text:
            return [cell.strip() for cell in text.split(separator)]
        try:
            return [cell.strip() for cell in next(csv.reader([text], delimiter=separator, skipinitialspace=True))]
        except csv.Error:
            return [text]


class Worksheet(NamedTuple):
    lines: list[Line]
    is_visible: bool


def text_lines(text: str, name: str) -> list[Line]:
    """Without blank lines, rules, fences and Excel's `sep=`."""
    return list(_joined(text.split("\n"), name))


def _joined(texts: list[str], name: str) -> Iterator[Line]:
    numbered = enumerate(texts, 1)
    for number, text in numbered:
        # A quoted cell may hold line breaks.
        while text.count('"') % 2 and re.search(r'(?:^|[,;\t|])"[^"]*$', text) and not _COMMENT.match(text):
            following = next(numbered, None)
            if following is None or len(text) > _LONGEST_CELL:
                raise InputError(f"{name}:{number}: a quoted cell never ends. Add the closing quote")
            text += " " + following[1]
        if text.strip(' \t,;|"-=:+_') and not text.startswith(("```", "sep=", '"sep=')):
            yield Line(number, text)


def is_value(cell: str) -> bool:
    """Whether a cell is a number, with at most a remark and a unit."""
    if len(cell) > 100 or not re.match(r"[-+−–]? ?[.,]?\d", cell):
        return False
    try:
        parts = split_number(cell)
    except InputError:
        return True
    rest = REMARK.sub("", parts[1]).strip() if parts else ""
    return parts is not None and (rest in ("", "%") or find_unit(rest) is not None or _is_amount_unit(rest))


def _is_amount_unit(text: str) -> bool:
    return ("%" in text or "pp" in text) and amount_unit(text) is not None
