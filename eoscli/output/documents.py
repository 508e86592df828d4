"""Tables for reports: Markdown, and LaTeX with booktabs."""

import re
from collections.abc import Callable, Iterator
from itertools import chain

from eoscli.output.table import Heading, Table
from eoscli.output.text import is_numeric, printable, readable_cells, with_unit

_LATEX = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},  # after \\, these would be taken as its options
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
}
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi "
    "chi psi omega"
)
_LATEX |= {chr(0x3B1 + place): f"$\\{name}$" if name != "o" else name for place, name in enumerate(_GREEK.split())}
_LATEX_SYMBOLS = {
    "rho": r"\rho",
    "dH": r"\Delta H",
    "dS": r"\Delta S",
    "mu": r"\mu",
    "alpha": r"\alpha",
    "omega": r"\omega",
}


def _markdown_text(text: str) -> str:
    """An underscore inside a word has no meaning, and reads better as it is."""
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", printable(text))


def _latex_text(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in printable(text)).replace("--", "-{}-")


def _latex_name(heading: Heading) -> str:
    name = heading.name
    symbol, _, subscript = name.partition("_")
    if not ((len(symbol) == 1 and symbol.isascii()) or symbol in (*_LATEX_SYMBOLS, "cp", "cv")):
        return _latex_text(name)
    symbol = _LATEX_SYMBOLS.get(symbol, _latex_text(symbol))
    if heading.component:
        subscript = subscript.removesuffix(heading.component).replace("_", ",") + heading.component
    else:
        subscript = subscript.replace("_", ",")
    return f"${symbol}$" + (rf"\textsubscript{{{_latex_text(subscript)}}}" if subscript else "")


def _latex_unit(heading: Heading) -> str:
    return _latex_text(heading.unit).replace("deg", r"$^\circ$").replace("3", "$^3$")


def _aligned_rows(
    table: Table, digits: int, escape: Callable[[str], str]
) -> tuple[list[bool], str, Iterator[list[tuple[str, ...]]]]:
    """Which columns hold numbers; the title, unless columns name the fluid and the model; and each block's rows."""
    blocks = iter(table.blocks)
    first = next(blocks, None)
    numeric = list(map(is_numeric, first.columns)) if first else [True] * len(table.headings)
    return (
        numeric,
        escape(first.title) if first and not table.in_title else "",
        (
            list(zip(*(readable_cells(cells, block.size, digits, escape) for cells in block.columns), strict=True))
            for block in chain([first] if first else [], blocks)
        ),
    )


def as_markdown(table: Table, digits: int) -> Iterator[bytes]:
    numeric, title, blocks = _aligned_rows(table, digits, _markdown_text)
    titles = [with_unit(_markdown_text(x.name), x.unit) for x in table.headings]
    for rows in chain([[tuple(titles), tuple("---:" if is_number else ":---" for is_number in numeric)]], blocks):
        yield "".join(f"| {' | '.join(row)} |\n" for row in rows).encode()
    if title:
        yield f"\nTable: {title}\n".encode()


def as_latex(table: Table, digits: int) -> Iterator[bytes]:
    def lines(rows: list[tuple[str, ...]]) -> str:
        return "".join(" & ".join(row) + " \\\\\n" for row in rows)

    numeric, title, blocks = _aligned_rows(table, digits, _latex_text)
    alignment = "".join("r" if is_number else "l" for is_number in numeric)
    names, units = tuple(map(_latex_name, table.headings)), tuple(map(_latex_unit, table.headings))
    header = lines([names, units] if any(units) else [names])
    yield b"% Needs \\usepackage{booktabs}\n"
    yield f"\\begin{{tabular}}{{{alignment}}}\n\\toprule\n{header}\\midrule\n".encode()
    yield from (lines(rows).encode() for rows in blocks)
    caption = f"\\multicolumn{{{len(numeric)}}}{{l}}{{\\footnotesize {title}}}\n" if title else ""
    yield f"\\bottomrule\n{caption}\\end{{tabular}}\n".encode()
