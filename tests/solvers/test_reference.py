"""The command line against values solved in 50-digit arithmetic."""

import csv
from collections import defaultdict

import pytest
from support import ROOT, close

FLAGS = {"T_r": "--tr", "T_K": "-T", "P_Pa": "-P"}


def runs():
    groups = defaultdict(list)
    for path in sorted((ROOT / "tests" / "reference").glob("*.csv")):
        for row in csv.DictReader(path.read_text().splitlines()):
            groups[path.stem, row["fluid"], row["eos"], row.get("P_Pa", "")].append(row)
    return [pytest.param(rows, id=" ".join(key)) for key, rows in groups.items()]


@pytest.mark.parametrize("rows", runs())
def test_reference_values(cli, rows):
    first = rows[0]
    grids = [f"{flag} {','.join(dict.fromkeys(row[x] for row in rows))}" for x, flag in FLAGS.items() if x in first]
    command = "state" if "P_Pa" in first else "vle"
    found = cli(f"{command} {first['fluid']} --eos {first['eos']} {' '.join(grids)}")
    for row, answer in zip(rows, found.rows, strict=True):
        for column in row.keys() - {"fluid", "eos", "rtol"}:
            assert float(answer[column]) == close(float(row[column]), float(row["rtol"])), column
