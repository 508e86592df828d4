"""A known table, written in any layout, gives the same values or a refusal: never other values."""

import zipfile

import numpy as np
import openpyxl
import pytest
import xlwt
from hypothesis import assume, given
from hypothesis import strategies as st
from odf import opendocument, table, text
from support import close, write

from eoscli import InputError
from eoscli.reading.grid_argument import parse_grid
from eoscli.reading.subject import load_fluid
from eoscli.reading.tables.grid import Kind
from eoscli.reading.tables.saturation_file import SaturationFile, read_data_sheet

# Water, by IAPWS-95
KNOWN = {
    "T": np.array([323.15, 373.15, 423.15, 473.15, 523.15]),
    "P_sat": np.array([12351.95, 101418.0, 476164.5, 1554928, 3976175]),
    "rho_l": np.array([54842.16, 53196.49, 50901.7, 47995.85, 44345.4]),
}
NAMES = {
    "T": ["T", "Temperature", "t"],
    "P_sat": ["P", "Vapour pressure", "p_sat"],
    "rho_l": ["rho_l", "Liquid density"],
}
UNITS = {
    "T": {"K": lambda T: T, "°C": lambda T: T - 273.15, "degF": lambda T: 1.8 * T - 459.67},
    "P_sat": {
        "Pa": lambda P: P,
        "kPa": lambda P: P / 1e3,
        "bar": lambda P: P / 1e5,
        "barg": lambda P: P / 1e5 - 1.01325,
    },
    "rho_l": {"mol/m3": lambda rho: rho, "kg/m³": lambda rho: rho * 0.018015268, "mol/L": lambda rho: rho / 1e3},
}
STYLES = {
    "plain": lambda x: f"{x:.8g}",
    "scientific": lambda x: f"{x:.7E}",
    "comma": lambda x: f"{x:.8g}".replace(".", ","),
    "grouped": lambda x: f"{x:,.6f}".rstrip("0").rstrip("."),
    "continental": lambda x: f"{x:,.6f}".rstrip("0").rstrip(".").translate(str.maketrans(",.", ".,")),
    "spaced": lambda x: f"{x:,.6f}".replace(",", "\u202f"),
}
OTHERS = {"Run": "12345", "Operator": "ABCDE", "u(T)/K": "11211", "Viscosity [mPa s]": "53211"}
WATER = load_fluid("water")


@st.composite
def layouts(draw):
    separator, style = draw(st.sampled_from([",", ";", "\t", " | ", "   "])), draw(st.sampled_from(list(STYLES)))
    form = draw(st.sampled_from(["{} [{}]", "{} ({})", "{}/{}", "{}\n{}", "{}\n({})"]))
    columns = []
    for key in KNOWN:
        name, unit = draw(st.sampled_from(NAMES[key])), draw(st.sampled_from(list(UNITS[key])))
        columns.append([*form.format(name, unit).split("\n"), *map(STYLES[style], UNITS[key][unit](KNOWN[key]))])
    for name in draw(st.lists(st.sampled_from(list(OTHERS)), max_size=2, unique=True)):
        columns.append([name, *["-"] * ("\n" in form), *OTHERS[name]])
    rows = zip(*draw(st.permutations(columns)), strict=True)
    lines = [separator.join(f'"{x}"' if separator in x else x for x in row) for row in rows]
    above = draw(st.sampled_from([[], ["Table 3. Saturation properties"], ["# from the 2019 report", ""]]))
    below = draw(st.sampled_from([[], ["", "Source: IAPWS (1995)"]]))
    content = draw(st.sampled_from(["\n", "\r\n", "\r"])).join(above + lines + below)
    encoding = draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))
    assume(encoding != "cp1252" or style != "spaced")
    return content.encode(encoding), separator == ";" and style in ("plain", "scientific")


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    return tmp_path_factory.mktemp("layouts") / "table.txt"


@given(layouts())
def test_data_in_any_layout(path, layout):
    content, is_plain = layout
    path.write_bytes(content)
    try:
        data, _ = SaturationFile(read_data_sheet(path.read_bytes(), path.name, [], None, None)).read(WATER)
    except InputError:
        assert not is_plain
        return
    assert data.T == close(KNOWN["T"], 1e-6)
    assert data.values.keys() <= KNOWN.keys() and (len(data.values) == 2 or data.notices)
    for name, values in data.values.items():
        assert values == close(KNOWN[name], 2e-5)


@given(layouts())
def test_grid_in_any_layout(path, layout):
    content, is_plain = layout
    path.write_bytes(content)
    try:
        grid = parse_grid(f"@{path}", "-P", Kind.PRESSURE)
    except InputError:
        assert not is_plain
        return
    assert grid.values == close(KNOWN["P_sat"], 2e-5)


ROWS = [["Water"], [], ["T", "P"], ["K", "Pa"], *zip(KNOWN["T"].tolist(), KNOWN["P_sat"].tolist(), strict=True)]


def save(name, sheets):
    if name.endswith("xlsx"):
        book = openpyxl.Workbook()
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
    elif name.endswith("xls"):
        book = xlwt.Workbook()
        for title, rows in sheets.items():
            sheet = book.add_sheet(title)
            for i, j, cell in ((i, j, cell) for i, row in enumerate(rows) for j, cell in enumerate(row)):
                sheet.write(i, j, cell)
    else:
        book = opendocument.OpenDocumentSpreadsheet()
        for title, rows in sheets.items():
            book.spreadsheet.addElement(sheet := table.Table(name=title))
            for row in rows:
                sheet.addElement(line := table.TableRow())
                for value in row or [""]:
                    kind = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
                    line.addElement(cell := table.TableCell(**kind))
                    cell.addElement(text.P(text=str(value)))
    book.save(name)


@pytest.mark.parametrize("name", ["book.xlsx", "book.xls", "book.ods"])
def test_workbooks(cli, name):
    save(name, {"Notes": [["Measured in March"]], "Data": ROWS})
    assert cli(f"compare water --data {name} --points")["data"] == close(KNOWN["P_sat"], 1e-12)
    assert cli(f"vle water -T @{name}")["T_K"] == close(KNOWN["T"], 1e-12)
    save(name, {"First": ROWS[:-1], "Second": ROWS})
    cli.refuses(f"compare water --data {name}", "First, Second", "--sheet")
    assert cli(f"compare water --data {name} --sheet second").number("n") == 5
    save(name, {"Fluids": [["name", "Tc [K]", "Pc [bar]", "omega"], ["a", 300, 40, 0.1], ["b", 400.5, 30, 0.2]]})
    assert list(cli(f"critical {name}")["T_c_K"]) == [300, 400.5]


def test_error_cell_of_a_workbook_is_refused(cli):
    save("book.xlsx", {"Data": [*ROWS, [530.0, "#DIV/0!"]]})
    cli.refuses("compare water --data book.xlsx", "#DIV/0!")


def test_limit_is_on_a_workbooks_unpacked_size(cli):
    save("book.xlsx", {"Data": ROWS})
    with zipfile.ZipFile("book.xlsx", "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet9.xml", " " * 30_000_000)
    cli.refuses("compare water --data book.xlsx", "limit")


def test_columns_stand_in_for_a_missing_header(cli):
    write("bare.txt", "323.15 1 12.35195\n373.15 2 101.418\n")
    found = cli("compare water --data bare.txt --columns 'T [K],-,P_sat [kPa]' --points")
    assert found["data"] == close(KNOWN["P_sat"][:2], 1e-12)
