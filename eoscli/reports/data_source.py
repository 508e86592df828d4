"""The data that `compare` and `fit` use for each fluid."""

from collections.abc import Collection, Sequence

from eoscli.analysis.deviations import within
from eoscli.errors import InputError, Notice, quoted
from eoscli.output.messages import Warnings
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.tables.data import Data, DataFile, reference_data
from eoscli.reading.tables.grid import parse_interval


def read_data(
    fluids: Sequence[Fluid], path: str | None, tr_range: str | None, wanted: Collection[str], warnings: Warnings
) -> list[Data]:
    limits = None if tr_range is None else parse_interval(tr_range, "--tr-range")
    file = None if path is None else DataFile(path)
    if file:
        warnings.add(file.notices())
        if not file.names_fluids and len({fluid.name for fluid in fluids}) > 1:
            warnings.add([Notice("data", f"{path} has no fluid column, so the same data are used for every fluid")])
    found = []
    for fluid in fluids:
        data = file.read(fluid, wanted) if file else reference_data(fluid, wanted)
        if data is None:
            raise InputError(f"there are no bundled data for {quoted(fluid.label)}. Give some with --data FILE")
        if limits:
            data = within(data, limits)
            if not len(data.T):
                raise InputError(f"--tr-range: {data.source} has no point for {fluid.label} in {tr_range}. Widen it")
        found.append(data)
    return found
