"""The command line against values solved in 30 digits or more."""

import csv
from collections import defaultdict

import pytest
from support import ROOT, close

FOLDER = ROOT / "tests" / "reference"
FLAGS = {"T_r": "--tr", "T_K": "-T", "P_Pa": "-P"}


def runs():
    groups = defaultdict(list)
    for path in sorted(FOLDER.glob("*.csv")):
        for row in csv.DictReader(path.read_text().splitlines()):
            groups[path.stem, row["fluid"], row["eos"], row["T_K"] + row["P_Pa"] if "P_Pa" in row else ""].append(row)
    return [pytest.param(rows, id=" ".join(key)) for key, rows in groups.items()]


@pytest.mark.parametrize("rows", runs())
def test_reference_values(cli, rows):
    first = rows[0]
    grids = [f"{flag} {','.join(dict.fromkeys(row[x] for row in rows))}" for x, flag in FLAGS.items() if x in first]
    command = "state" if "P_Pa" in first else "vle"
    eos = FOLDER / first["eos"] if first["eos"].endswith(".yaml") else first["eos"]
    extras = ["--with", first["with"]] if "with" in first else []
    found = cli(f"{command} {' '.join(grids)}", *filter(None, [first["fluid"]]), "--eos", eos, *extras)
    for row, answer in zip(rows, found.rows, strict=True):
        for column in {name for name, cell in row.items() if cell} - {"fluid", "eos", "with", "rtol"}:
            assert float(answer[column]) == close(float(row[column]), float(row["rtol"])), column
