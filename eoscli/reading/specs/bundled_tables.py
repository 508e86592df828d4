"""The long bundled tables. Each is a TSV file with a line of titles, and a row is split only if it is used."""

import os
from collections.abc import Callable, Iterator, Mapping
from functools import cache

from eoscli.errors import InputError, quoted, suggestion
from eoscli.reading.specs import bundled
from eoscli.reading.specs.node import Node, Source

# The columns of a model's table of fluids that are no parameters
FIT_COLUMNS = ("as", "T_min", "T_max", "n", "missed", *(f"AAD_{x}_pct" for x in ("P_sat", "rho_l", "rho_v", "dH_vap")))
EXCLUDED, DIGEST = "excluded", "digest"


class Table(Mapping[str, Node]):
    """Each row by its first cell, as a mapping from the titles to the cells that are not empty."""

    def __init__(self, path: str, normalize: Callable[[str], str] = str) -> None:
        self._source = Source(f"bundled {os.path.basename(path)}")
        with open(path, encoding="utf-8") as file:
            lines = [(number, line) for number, line in enumerate(file.read().splitlines(), 1) if line[:1] != "#"]
        self._titles = lines[0][1].split("\t")[1:]
        self._lines = {normalize(line[: line.index("\t")]): (number, line) for number, line in lines[1:]}

    def __getitem__(self, key: str) -> Node:
        number, line = self._lines[key]
        name, *cells = line.split("\t")
        filled = {title: cell for title, cell in zip(self._titles, cells, strict=False) if cell}
        return Node({x: Node(cell, self._source, number, x) for x, cell in filled.items()}, self._source, number, name)

    def __contains__(self, key: object) -> bool:
        return key in self._lines

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    def __len__(self) -> int:
        return len(self._lines)

    def cells(self, key: str) -> dict[str, str]:
        """Of a row, as plain text; none if there is no such row."""
        cells = self._lines[key][1].split("\t")[1:] if key in self else []
        return {title: cell for title, cell in zip(self._titles, cells, strict=False) if cell}


class _View(Mapping[str, Node]):
    """A part of each row of a table. Rows of which nothing is left are not in it."""

    def __init__(self, table: Table, part: Callable[[Node], Node | None]) -> None:
        self._table, self._part = table, part

    def __getitem__(self, key: str) -> Node:
        if (node := self._part(self._table[key])) is None:
            raise KeyError(key)
        return node

    def __iter__(self) -> Iterator[str]:
        return (key for key in self._table if key in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __bool__(self) -> bool:
        return any(True for _ in self)


def _columns(row: Node, is_wanted: Callable[[str], bool]) -> Node | None:
    cells = {title: cell for title, cell in row.mapping().items() if is_wanted(title)}
    return Node(cells, row.source, row.line, row.key) if cells else None


def _parameters(row: Node) -> Node | None:
    return _columns(row, lambda title: title not in (*FIT_COLUMNS, EXCLUDED, DIGEST))


def _fit(row: Node) -> Node | None:
    return _columns(row, FIT_COLUMNS.__contains__)


def _exclusion(row: Node) -> Node | None:
    reason = row.mapping().get(EXCLUDED)
    return reason and Node(reason.value, row.source, row.line, row.key)


def _path(kind: str, name: str) -> str:
    """`kind` is the folder: fluids or pairs."""
    folder = os.path.join(bundled.MODELS, kind)
    names = sorted(file.removesuffix(".tsv") for file in os.listdir(folder) if file.endswith(".tsv"))
    if name not in names:
        raise InputError(f"{quoted(name)} is no bundled table of {kind}. {suggestion(name, names)}")
    return os.path.join(folder, f"{name}.tsv")


@cache
def fluid_table(name: str) -> tuple[Mapping[str, Node], Mapping[str, Node], Mapping[str, Node]]:
    """A model's parameters for each fluid, the record of their fit, and why other fluids have none."""
    table = Table(_path("fluids", name), bundled.name_key)
    return _View(table, _parameters), _View(table, _fit), _View(table, _exclusion)


@cache
def pair_table(name: str) -> Table:
    """By the stems of both fluids, with / between them."""
    return Table(_path("pairs", name))


@cache
def data_table(name: str) -> Table:
    """One that comes with the fluids, by its path within their folder."""
    return Table(os.path.join(bundled.FLUIDS, f"{name}.tsv"))


@cache
def blends() -> dict[str, Node]:
    """By name_key, each as a mixture's spec would be."""
    specs = {}
    for key, row in Table(bundled.BLENDS, bundled.name_key).items():
        fields = dict(row.mapping())
        amounts = (item.split("=") for item in fields["components"].text().split("; "))
        components = {name: Node(amount, row.source, row.line, name) for name, amount in amounts}
        fields["components"] = Node(components, row.source, row.line, "components")
        specs[key] = Node(fields, row.source, row.line, row.key)
    return specs
