"""What the tables of pure fluids share: the run over their models, and the lines under each model's rows."""

from collections.abc import Callable, Iterator, Sequence

from eoscli.calculations.run import Run
from eoscli.commands.shared.footer import Footer
from eoscli.commands.shared.layout import Layout, names_of
from eoscli.commands.shared.source import Source
from eoscli.output.destination import Destination
from eoscli.output.figure import Chart
from eoscli.output.table import Block, Cells
from eoscli.systems.model import Model


class FluidTable:
    """`total` counts the cases of all the models. With one each, people get a single table for them all."""

    def __init__(
        self, models: Sequence[Model], total: int, layout: Layout, footer: Footer, run: Run, destination: Destination
    ) -> None:
        self.sources = [Source(model, footer.datum) for model in models]
        self._layout, self._footer, self._run, self._destination = layout, footer, run, destination
        self._is_one_table = total == len(models) > 1

    def write(self, cells_of: Callable[[Source], Iterator[Sequence[Cells]]], charts: Sequence[Chart]) -> None:
        """`cells_of` solves one model, and yields the SI columns of each block of its rows."""
        footer = self._footer

        def blocks() -> Iterator[Block]:
            for source in self.sources:
                footer.start(source, self._is_one_table)
                for cells in cells_of(source):
                    text = "" if self._is_one_table else footer.text()
                    yield self._layout.block(names_of(source.model), cells, source.model.molar_mass, text)
            self._run.finish()
            footer.finish()

        self._destination.write_table(self._layout.table(blocks(), footer.text if self._is_one_table else None), charts)
        footer.tell()
