"""Which rows of a table are about a binary mixture, and in which of them the file's fluid 1 is the user's second."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from eoscli.errors import InputError, counted
from eoscli.numerics.arrays import Array
from eoscli.reading.specs import bundled
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.identity import is_name_of
from eoscli.reading.tables.lines import EMPTY, Line, is_value
from eoscli.reading.tables.selection import substances_in
from eoscli.reading.tables.sheet import Row, Sheet

_NAME_COLUMN = re.compile(r"(?i)(?:fluid|component|comp\.?|compound|substance|species|name)[ _]?\(?(\[?\d\]?|[ab])\)?")
_NUMBERED_NAME = re.compile(r"(?:^|[\s#+:;/,])([^\s#+:;/(][^+:;/]*?)\s*[(\[]([12])[)\]]")
_NUMBER_THEN_NAME = re.compile(
    r"(?i)(?:component|compound|fluid|substance|[,;#]|^) ?([12]) ?(?:[=:]|is)[\s,]*([^;+]+?)(?=, |;|$| and )"
)
_FRACTION_OF = re.compile(r"(?i)(?:frac(?:tions?|\.)?|%|per ?cent)\W*(?:of (?:the )?)?([^;:=()]+)")
_BETWEEN_FLUIDS = re.compile(r"\s*(?:\+|/|&|;|\band\b|\s[-–—]\s|[–—])\s*|-")
_STRANGER = -1  # as the place of a bundled fluid that is neither of the two
_LONGEST_NAME = 4  # words


class BinaryRows(NamedTuple):
    rows: list[Row]
    is_reversed: Array  # for each row
    columns: list[int]  # that said so
    remarks: list[str]


class Identities:
    """`number_of` says which fluid a title's index means, counting from 0."""

    def __init__(self, sheet: Sheet, fluids: Sequence[Fluid], number_of: Callable[[str], int | None]) -> None:
        self._sheet, self._fluids, self._number_of = sheet, fluids, number_of

    def place_of(self, name: str) -> int | None:
        """0 or 1 for the two fluids, and None for a text that names no fluid."""
        places = [place for place, fluid in enumerate(self._fluids) if name and is_name_of(name, fluid)]
        if len(places) == 1:
            return places[0]
        return _STRANGER if name and not places and bundled.known_stem(name) else None

    def select(self) -> BinaryRows:
        sheet = self._sheet
        by_section, columns = self._by_section(), self._by_column()
        rows, orders = [], []
        for place, row in enumerate(sheet.rows):
            votes = by_section[row.section].union(*(votes[place] for votes in columns.values()))
            if None not in votes and len(votes) > 1:
                raise sheet.error(row.line, "the file has the fluids in both orders. Say which is 1 in one place")
            if None not in votes:
                rows.append(row)
                orders.append(True in votes)
        if not rows:
            names = " and ".join(fluid.label for fluid in self._fluids)
            raise InputError(f"{sheet.name}: has no rows for {names}: it is about other fluids. Check the names")
        left_out = len(sheet.rows) - len(rows)
        remarks = [f"left out: {counted(left_out, 'row')} for other fluids"] if left_out else []
        return BinaryRows(rows, np.array(orders), [*columns, *self._numbered_titles()], remarks)

    def _votes(self, places: Sequence[tuple[int | None, int]]) -> set[bool | None]:
        """From the place of each fluid that is named, with its number in the file. None says: another system."""
        return {None if place == _STRANGER else place != number for place, number in places if place is not None}

    def _numbered(self, text: str) -> Iterator[tuple[int | None, int]]:
        """As in "water (1)" and "component 1: water"."""
        for phrase, digit in _NUMBERED_NAME.findall(text[:300]):
            endings = (" ".join(phrase.split()[-count:]) for count in range(_LONGEST_NAME, 0, -1))
            yield next((place for place in map(self.place_of, endings) if place is not None), None), int(digit) - 1
        for digit, phrase in _NUMBER_THEN_NAME.findall(text[:300]):
            yield self.place_of(phrase.strip(' ,."\t')), int(digit) - 1

    def _numbered_titles(self) -> list[int]:
        sheet = self._sheet
        return [
            index
            for index in range(sheet.width)
            if not sheet.title(index) and self._votes(list(self._numbered(sheet.heading(index))))
        ]

    def _of_caption(self, lines: Sequence[Line]) -> set[bool | None]:
        places = [own for line in lines for own in self._numbered(line.text.replace("\t", " "))]
        if any(place is not None for place, _ in places):
            return self._votes(places)
        for phrase in (phrase for line in lines for phrase in _FRACTION_OF.findall(line.text[:300])):
            words = re.split(r"\s+|,(?!\d)", phrase.strip(' ."'))
            starts = (" ".join(words[:count]) for count in range(_LONGEST_NAME, 0, -1))
            place = next((place for place in map(self.place_of, starts) if place in (0, 1)), None)
            places.append((place, 0))
        return self._votes(places)

    def _by_section(self) -> list[set[bool | None]]:
        """A section is of the system that its caption names, or else of the same as the last."""
        sheet = self._sheet
        titles = self._votes([own for index in self._numbered_titles() for own in self._numbered(sheet.heading(index))])
        votes, sections = self._of_caption(sheet.closing), []
        for caption in sheet.captions:
            named = {self.place_of(name) for line in caption for name in substances_in(line, self._fluids)}
            if own := self._of_caption(caption):
                votes = own
            if len(sheet.captions) > 1 and len(named - {None}) > 1 and None not in own:
                votes = {None} if not {0, 1} <= named else own
            sections.append(votes | titles)
        return sections

    def _by_column(self) -> dict[int, list[set[bool | None]]]:
        """For each column that names one fluid or the system, what it says of each row."""
        sheet, columns = self._sheet, {}
        for index in range(sheet.width):
            if (title := sheet.title(index)) and title.is_numeric:
                continue
            labels, label = [], ""
            for row in sheet.rows:  # often only a group's first row is labelled
                label = label if row.cell(index).lower() in EMPTY else row.cell(index)
                labels.append(label)
            match = _NAME_COLUMN.fullmatch(sheet.heading(index))
            number = self._number_of(match[1]) if match else None
            distinct = [own for own in dict.fromkeys(labels) if own and not is_value(own)]
            if number in (0, 1):
                said = {own: self._votes([(self.place_of(own), number)]) for own in distinct}
            else:
                said = {own: self._of_system(own) for own in distinct[:2000]}
            if any(said.values()):
                # Beside rows that name these fluids, a name that is not bundled is another fluid's too.
                unknown: set[bool | None] = {None} if any(votes - {None} for votes in said.values()) else set()
                columns[index] = [said.get(own) or (unknown if own else set()) for own in labels]
        return columns

    def _of_system(self, text: str) -> set[bool | None]:
        """As in "ethanol + water", whose first fluid is 1."""
        if votes := self._votes(list(self._numbered(text))):
            return votes
        for gap in _BETWEEN_FLUIDS.finditer(text):
            first, second = self.place_of(text[: gap.start()]), self.place_of(text[gap.end() :])
            if first is not None and second is not None:
                return self._votes([(first, 0), (second, 1)])
        return set()
