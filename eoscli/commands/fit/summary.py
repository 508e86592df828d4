"""The results of fits, pure or binary, as a table and as a model file."""

from collections.abc import Callable, Mapping, Sequence
from itertools import count
from math import nan
from typing import Any, NamedTuple

from eoscli.commands.fit.request import COUNTS, FitRequest
from eoscli.errors import Notice
from eoscli.numerics.arrays import Array
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Heading, Table, block_of_rows
from eoscli.output.text import with_unit
from eoscli.output.yaml_writer import as_yaml
from eoscli.units.units import Unit


class Summary(NamedTuple):
    fluids: str
    eos: str
    data: str
    values: Array
    errors: Array
    counts: tuple[int, int]  # of points solved and missed
    before: Sequence[float]  # the deviations
    after: Sequence[float]
    consistent: bool | None = None
    units: Mapping[str, Unit] = {}  # of the parameters that are shown with one. Values and errors are in SI
    further: Sequence[tuple[Heading, float]] = ()  # what else a simulator needs, or can be checked by

    def shown(self, names: Sequence[str], values: Array) -> list[float]:
        return [self.units[name].from_si(x) if name in self.units else x for name, x in zip(names, values, strict=True)]

    def headings(self, names: Sequence[str], suffix: str = "") -> list[Heading]:
        units = {name: (unit.name, unit.dimension) for name, unit in self.units.items()}
        return [Heading(name + suffix, *units.get(name, ())) for name in names]


def trial_counter(
    subject: str, request: FitRequest, destination: Destination, done: int = 0, total: int = 1
) -> Callable[[], None]:
    """The number of trials is not known beforehand, so the bar only nears the end of each fit."""
    trials = count(1)

    def on_trial() -> None:
        trial = next(trials)
        share = trial / (trial + 60 * len(request.names))
        destination.progress(f"fit {done + 1} of {total}: {subject}, trial {trial}", (done + share) / total)

    return on_trial


def unfixed_notices(subject: str, unfixed: Sequence[str], missed: int) -> list[Notice]:
    notices = []
    if unfixed:
        text = f"{subject}: the data cannot fix {', '.join(unfixed)}. Vary fewer parameters, or add properties"
        notices.append(Notice("unfixed", text))
    if missed:
        notices.append(Notice("missed", f"{subject}: the fitted model has no answer at {missed} of the data's points"))
    return notices


def write_fits(
    summaries: Sequence[Summary],
    deviations: Sequence[Heading],
    request: FitRequest,
    spec: Mapping[str, Any],
    charts: Sequence[Chart],
    destination: Destination,
) -> None:
    """A model that goes to a file leaves standard output to the table."""
    if destination.format == "yaml":
        destination.write([as_yaml(spec)], charts)
        if destination.is_file and not destination.quiet:
            with Destination(None, None, digits=destination.digits) as rest:
                write_fits(summaries, deviations, request, spec, (), rest)
    elif destination.format == "table" and len(summaries) == 1:
        destination.write_tables(_for_people(summaries[0], deviations, request.names), charts)
    else:
        destination.write_table(_table(summaries, deviations, request), charts)


def _table(summaries: Sequence[Summary], deviations: Sequence[Heading], request: FitRequest) -> Table:
    """A row for each fit."""
    names, first = request.names, summaries[0]
    headings = [
        *map(Heading, ("fluid", "eos")),
        *first.headings(names),
        *first.headings(names, "_stderr"),
        *map(Heading, COUNTS),
        *(heading._replace(name=heading.name + stage) for stage in ("_before", "") for heading in deviations),
        *(heading for heading, _ in first.further),
    ]
    rows = [
        [x.fluids, x.eos, *x.shown(names, x.values), *x.shown(names, x.errors), *x.counts, *x.before, *x.after]
        + [value for _, value in x.further]
        for x in summaries
    ]
    if request.prefer_consistent:
        headings.append(Heading("consistent"))
        rows = [[*row, bool(summary.consistent)] for row, summary in zip(rows, summaries, strict=True)]
    return Table(headings, [block_of_rows(rows)], identifying=(0, 1))


def _for_people(summary: Summary, deviations: Sequence[Heading], names: Sequence[str]) -> list[Table]:
    title = "{} fitted to {} ({}; {} points, {} missed)".format(
        summary.eos, summary.fluids, summary.data, *summary.counts
    )
    labels = [with_unit(x.name, "m3/mol" if x.name == "shift" else x.unit) for x in summary.headings(names)]
    parameters = list(
        zip(labels, summary.shown(names, summary.values), summary.shown(names, summary.errors), strict=True)
    )
    parameters += [(with_unit(heading.name, heading.unit), value, nan) for heading, value in summary.further]
    rounded = [
        (with_unit(heading.name.replace("_", " in ", 1), heading.unit), float(f"{before:.3g}"), float(f"{after:.3g}"))
        for heading, before, after in zip(deviations, summary.before, summary.after, strict=True)
    ]
    return [
        Table([*map(Heading, ("parameter", "value", "standard error"))], [block_of_rows(parameters, title, " ")]),
        Table([*map(Heading, ("deviation", "before", "after"))], [block_of_rows(rounded)]),
    ]
