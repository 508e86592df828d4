"""Tables as CSV, TSV and JSON. The bytes depend on neither the locale nor the terminal."""

from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from eoscli.numerics.arrays import BLOCK, Array
from eoscli.output.decimal import WORD, decimal_words, words_of
from eoscli.output.table import Block, Cells, Table
from eoscli.output.text import delimited_cell, exact_cell


def as_delimited(table: Table, separator: str, digits: int) -> Iterator[bytes]:
    def quote(text: str) -> str:
        return delimited_cell(text, separator)

    yield (separator.join(quote(heading.key) for heading in table.headings) + "\n").encode()
    yield from _rows(table.blocks, ["", *[separator] * (len(table.headings) - 1), "\n"], quote, b"", digits)


def as_json(table: Table, digits: int) -> Iterator[bytes]:
    import json

    def quote(text: str) -> str:
        return json.dumps(text) if text else "null"

    keys = [quote(heading.key) for heading in table.headings]
    joints = [f",\n{{{keys[0]}: ", *(f", {key}: " for key in keys[1:]), "}"]
    rows = _rows(table.blocks, joints, quote, b"null", digits)
    yield b"[" + next(rows, b"")[1:]
    yield from rows
    yield b"\n]\n"


def _rows(
    blocks: Iterable[Block], joints: Sequence[str], quote: Callable[[str], str], empty: bytes, digits: int
) -> Iterator[bytes]:
    """`joints` go before each cell, and after the last."""
    joint_words = [list(words_of([joint.encode()])[0]) if joint else [] for joint in joints]
    for batch in _batches(blocks):
        sizes = [block.size for block in batch]
        words = list(joint_words[0])
        for pieces, joint in zip(zip(*(block.columns for block in batch), strict=True), joint_words[1:], strict=True):
            words += _cell_words(pieces, sizes, quote, empty, digits) + joint
        matrix = np.empty((len(words), sum(sizes)), WORD)
        for row, word in zip(matrix, words, strict=True):
            row[:] = word
        yield matrix.T.tobytes().translate(None, b"\0")


def _batches(blocks: Iterable[Block]) -> Iterator[list[Block]]:
    """Small blocks are formatted together, since each call into NumPy has a fixed cost."""
    batch: list[Block] = []
    size = 0
    for block in blocks:
        batch.append(block)
        size += block.size
        if size >= BLOCK / 2:
            yield batch
            batch, size = [], 0
    if size:
        yield batch


def _cell_words(
    pieces: Sequence[Cells], sizes: list[int], quote: Callable[[str], str], empty: bytes, digits: int
) -> list[Array]:
    arrays = [np.array([piece]) if isinstance(piece, str) else piece for piece in pieces]
    cells = np.concatenate(arrays)
    if cells.dtype.kind == "f":
        return decimal_words(cells, digits, empty)
    distinct, codes = np.unique(cells, return_inverse=True)
    texts = [exact_cell(cell, quote) for cell in distinct.tolist()]
    if isinstance(pieces[0], str):
        codes = np.repeat(codes, sizes)
    return list(words_of(text.encode() for text in texts)[codes].T)
