"""The tables of a binary model's deviations from data."""

from collections.abc import Sequence

from eoscli.analysis.binary import BubblePoints
from eoscli.commands.compare.binary_charts import comparison_charts
from eoscli.commands.shared.data_source import DataSource
from eoscli.commands.shared.mixtures import bind_binary
from eoscli.errors import InputError, Notice, counted
from eoscli.output.destination import Destination
from eoscli.output.table import PRESSURE, TEMPERATURE, Block, Column, Heading, Table, block_of_rows
from eoscli.reading.specs.fluid import Fluid
from eoscli.systems.mixture import Mixture
from eoscli.systems.mixture_accuracy import describe_pairs

DEVIATIONS = Heading("AAD_P", "%"), Heading("MAD_y1")


def run(
    fluids: Sequence[Fluid],
    eos: Sequence[str],
    source: DataSource,
    points: bool,
    reduced: bool,
    destination: Destination,
) -> None:
    if reduced:
        raise InputError("--reduced is for pure fluids. Leave it out")
    mixtures, data = bind_binary([list(fluids)], eos, destination), source.binary(fluids)
    results = [
        (x, BubblePoints.of(x.equation, data).completed()) for x in destination.progress.over(mixtures, "comparing")
    ]
    for mixture, bubbles in results:
        T = bubbles.temperatures
        destination.warnings.add(mixture.about_lacking_pairs())
        if bubbles.missed:
            text = f"missed {counted(bubbles.missed, 'row')} of {mixture.title}: it has no bubble point there"
            destination.warnings.add([Notice("missed", text)])
        destination.warnings.add(
            mixture.about_temperatures(T)
            + mixture.about_pair_ranges(T)
            + mixture.about_pressures(data.P)
            + about_splits(mixture.title, bubbles)
        )
    title = f"Deviations of the bubble points from {data.source}"
    charts = (
        comparison_charts([(x.spec.label, x, bubbles) for x, bubbles in results], destination)
        if destination.plot
        else []
    )
    if points:
        destination.write_table(_points(results, title, destination), charts)
        return
    cells = [[x.label, x.spec.label, bubbles.solved, bubbles.missed, *bubbles.deviations] for x, bubbles in results]
    footer = "\n".join(f"{mixture.spec.label}, {describe_pairs(mixture)}" for mixture in mixtures)
    headings = [*map(Heading, ("fluid", "eos", "n", "missed")), *DEVIATIONS]
    block = block_of_rows(cells, title, footer if destination.format == "table" else "")
    destination.write_table(Table(headings, [block], identifying=(0, 1)), charts)


def about_splits(title: str, bubbles: BubblePoints) -> list[Notice]:
    count = bubbles.would_split
    return (
        [Notice("split", f"{title}: at {counted(count, 'row')} the model's liquid would split in two")] if count else []
    )


def _points(results: Sequence[tuple[Mixture, BubblePoints]], title: str, destination: Destination) -> Table:
    columns = [TEMPERATURE, Column("x1"), PRESSURE._replace(name="P_data"), PRESSURE._replace(name="P_model")]
    columns += [Column("deviation", unit="%"), Column("y1_data"), Column("y1_model")]
    blocks = []
    for mixture, bubbles in results:
        T, P, x1, y1 = bubbles.data.T, bubbles.data.P, bubbles.data.x1, bubbles.data.y1
        values = zip(columns, (T, x1, P, bubbles.P, 100 * (bubbles.P_ratio - 1), y1, bubbles.y1), strict=True)
        cells = [column.convert(own, destination.units) for column, own in values]
        blocks.append(Block([*cells, mixture.label, mixture.spec.label], f"{title}: {mixture.title}"))
    headings = [*(column.heading(destination.units) for column in columns), Heading("fluid"), Heading("eos")]
    return Table(headings, blocks, 2, (0, 1))
