"""Reads and writes the long bundled tables, as TSV."""

from collections.abc import Mapping
from pathlib import Path

from eoscli.reading.specs.bundled_tables import Table

FLUIDS = Path(__file__).parent.parent
MODELS = FLUIDS.parent / "eoscli" / "models" / "bundled"
Rows = dict[str, dict[str, str]]  # by the first cell, and then by title


def read_table(path: Path) -> Rows:
    table = Table(str(path))
    return {key: table.cells(key) for key in table}


def write_table(path: Path, comment: str, first_title: str, rows: Mapping[str, Mapping[str, object]]) -> None:
    titles = list(dict.fromkeys(title for row in rows.values() for title in row))
    lines = [*(f"# {line}" for line in comment.splitlines()), "\t".join([first_title, *titles])]
    for key, row in rows.items():
        lines.append(f"{key}\t" + "\t".join(str(row.get(title, "")) for title in titles).rstrip("\t"))
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")
