"""What captions, comments and other columns say of a table is used, or is the reason for a refusal."""

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import close, write

import eoscli

COMPARE = "compare ethanol water --points --data data.csv"
ETHANOL, WATER = 46.06844, 18.015268
BY_MASS = "x1,T [degC],y1\n0.2,87.0,0.65\n0.6,81.0,0.79\n"


def by_mole(w):
    w = np.asarray(w)
    return w / ETHANOL / (w / ETHANOL + (1 - w) / WATER)


@pytest.mark.parametrize(
    "text", ["# compositions are mass fractions\n{}", "Table 4. Weight fraction of ethanol\n\n{}", "{}\nx, y: by mass"]
)
def test_a_stated_basis(cli, text):
    write("data.csv", text.format(BY_MASS))
    found = cli(f"{COMPARE} -P 1atm")
    assert sorted(found["x1"]) == close(by_mole([0.2, 0.6]), 1e-6) and "mass" in found.err


def test_a_stated_condition(cli):
    write("data.csv", "Isobaric data at P = 40 kPa\nx1,T [K]\n0.2,333\n0.6,330\n")
    assert cli(COMPARE)["P_data_Pa"].tolist() == cli(f"{COMPARE} -P 0.4bar")["P_data_Pa"].tolist() == [4e4, 4e4]
    cli.refuses(f"{COMPARE} -P 1atm", "disagrees", "40 kPa")


def test_isotherms_in_blocks(cli):
    write("data.csv", "x1,P [kPa]\nT = 313.15 K\n0.2,15\n0.6,17\nT = 70 °C\n0.2,62\n0.6,70\n")
    found = cli(COMPARE)
    assert found["T_K"] == close([313.15, 313.15, 343.15, 343.15], 1e-12)
    assert found["P_data_Pa"].tolist() == [15e3, 17e3, 62e3, 70e3]
    cli.refuses(f"{COMPARE} -T 313.15", "disagrees")


def test_columns_that_name_the_fluids(cli):
    rows = "water,ethanol,0.9,360\nwater,ethanol,0.7,355\nwater,methanol,0.5,346\n"
    write("data.csv", f"component 1,component 2,x1,T [K]\n{rows}")
    found = cli(f"{COMPARE} -P 1atm")
    assert found["x1"] == close([0.3, 0.1], 1e-12) and "1 row" in found.err


def test_per_cent_cells(cli):
    book = openpyxl.Workbook()
    for row in (["T [K]", "x1 (%)"], [359.6, 0.1], [354.8, 0.3]):
        book.active.append(row)
    book.active["B2"].number_format = book.active["B3"].number_format = "0.0%"
    book.save("data.xlsx")
    assert cli("compare ethanol water --points --data data.xlsx -P 1atm")["x1"] == close([0.3, 0.1], 1e-12)


def test_measured_and_bubble_columns_are_preferred(cli):
    write("data.csv", "x1,T dew (C),T bubble (C),y1 calc,y1 exp\n0.1,97,86.5,0.47,0.44\n0.3,91,81.7,0.6,0.58\n")
    found = cli(f"{COMPARE} -P 1atm")
    assert found["T_K"] == close([354.85, 359.65], 1e-12) and found["y1_data"].tolist() == [0.58, 0.44]
    assert "T dew" in found.err and "y1 calc" in found.err


def test_x_and_y_alone_are_fitted(cli):
    true = eoscli.binary(eoscli.mix(["ethanol", "water"], model="margules:A12=1.6,A21=0.9"), P=1e5, x=[0.1, 0.4, 0.8])
    write("data.csv", "x,y\n" + "\n".join(f"{x},{y}" for x, y in zip(true.x1, true.y1, strict=True)))
    found = cli("fit ethanol water --data data.csv -P 1bar --eos margules --vary A12,A21")
    assert [found.number("A12"), found.number("A21")] == close([1.6, 0.9], 1e-5)


def test_partial_pressures(cli):
    write("data.csv", "T [K],x1,p1 [kPa],p2 [kPa]\n323,0.1,10,11\n323,0.5,18,9\n")
    found = cli(COMPARE)
    assert found["P_data_Pa"] == close([21e3, 27e3], 1e-12) and found["y1_data"] == close([10 / 21, 2 / 3], 1e-11)
    write("data.csv", "T [K],x1,p1 [kPa]\n323,0.1,10\n323,0.5,18\n")
    cli.refuses(COMPARE, "partial")


def test_a_row_of_zeros_is_not_measured(cli):
    write("data.csv", "T [K],P [kPa],x1,y1\n323,21,0.1,0.46\n0,0,0,0\n323,27,0.5,0.66\n")
    assert cli(COMPARE)["x1"].tolist() == [0.1, 0.5]


def test_a_grids_title_gives_its_basis(cli):
    diagram = "binary ethanol water -P 1atm --eos nrtl"
    by_mass = cli(f"{diagram} --mass -x 0.2,0.5")
    write("grid.csv", by_mass.out)
    by_moles = cli(f"{diagram} -x @grid.csv")
    assert by_moles["x1"] == close(by_mole([0.2, 0.5]), 1e-6)
    write("grid.csv", by_moles.out)
    assert cli(f"{diagram} --mass -x @grid.csv")["T_K"] == close(by_mass["T_K"], 1e-10)


def test_a_large_grid_keeps_its_per_cent(cli):
    from eoscli.reading.grid_argument import parse_grid
    from eoscli.reading.tables.grid import Kind

    for count in (3, 30_000):
        write("grid.csv", "x [%]\n" + "0.25\n" * count)
        assert parse_grid("@grid.csv", "-x", Kind.FRACTION).values[-1] == close(0.0025, 1e-12)


def test_a_row_of_totals_is_no_state(cli):
    write("grid.csv", "run,T [K]\n1,300\n2,320\nSum,620\n")
    found = cli("state methane -T @grid.csv -P 1bar")
    assert found["T_K"].tolist() == [300, 320] and "line 4" in found.err


def test_one_file_for_two_grids_names_cases(cli):
    write("grid.csv", "T [K],P [bar]\n300,1\n320,2\n")
    found = cli("state methane -T @grid.csv -P @grid.csv")
    assert len(found.rows) == 4 and "--cases" in found.err and "not used" not in found.err


def test_a_formula_with_no_saved_value_is_named(cli):
    book = openpyxl.Workbook()
    for row in (["T [K]", "P_sat [bar]"], [120, 1.914], [130, "=B2*1.9"], [140, 6.41]):
        book.active.append(row)
    book.save("data.xlsx")
    cli.refuses("compare methane --data data.xlsx", "B3", "formula")


def test_a_far_cell_is_refused_before_it_is_allocated(cli):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["ZZ100000"] = "T [K]", 1
    book.save("data.xlsx")
    cli.refuses("compare methane --data data.xlsx", "limit")


def test_advice_is_tried_before_it_is_given(cli):
    write("data.txt", "t[°C] ρ[kg/m³] ρ[kg/m³]\n120 943.11 1.122\n180 887.0 5.159\n")
    advice = cli.run("compare water --data data.txt --eos best").err.partition("--columns")[2]
    assert cli(f"compare water --data data.txt --eos best --columns {advice}").number("AAD_rho_v_pct") < 0.1
    write("data.csv", "T [K],P [MPa],rho [kg/m3]\n300,10,663\n320,20,656\n340,30,650\n")
    refusal = cli.run("compare hexane --data data.csv")
    assert refusal.status == 2 and "--columns '" not in refusal.err


def test_thousands_among_decimal_points(cli):
    write("data.txt", "T/°C\tP/kPa\n250\t3976.2\n340\t14,601\n")
    assert cli("compare water --data data.txt --points")["data"] == close([3976.2e3, 14601e3], 1e-12)


def test_one_bad_compound_among_many(cli):
    write("fluids.csv", "name,Tc [K],Pc [bar],omega\na,400,40,0.2\nb,-5,40,0.2\nc,500,30,0.3\n")
    found = cli("vle fluids.csv --tr 0.7 --skip-missing")
    assert found.cells("fluid") == ["a", "c"] and "fluids.csv:3" in found.err
    cli.refuses("vle fluids.csv --tr 0.7", "fluids.csv:3")


@st.composite
def saved(draw, rows, captions):
    """The rows of a table with its titles, and what is said of it, as a file's bytes."""
    separator = draw(st.sampled_from([",", ";", "\t", " | "]))
    style = draw(st.sampled_from(["{:.9g}", "{:.8E}"])).format
    point = draw(st.sampled_from([".", "." if separator == "," else ","]))
    order = draw(st.permutations(range(len(rows[0]))))
    cells = [[x if isinstance(x, str) else style(x).replace(".", point) for x in row] for row in rows]
    lines = [separator.join(row[i] for i in order) for row in cells]
    above, below = draw(st.sampled_from([[], ["Report 17, page 2"], ["Acme Laboratories", ""]])), []
    for caption in captions:
        form = draw(st.sampled_from(["# {}", "Table 2. {}", "{}", "Note: {}"]))
        is_below = form.startswith("Note")
        above, below = (
            (above, [*below, "", form.format(caption)]) if is_below else ([*above, form.format(caption)], below)
        )
    content = draw(st.sampled_from(["\n", "\r\n"])).join(above + lines + below)
    return content.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


X1, Y1, BOILING_T = np.array([0.1, 0.3, 0.6]), np.array([0.45, 0.59, 0.7]), np.array([342.15, 337.65, 335.35])


def by_mass(x):
    return x * ETHANOL / (x * ETHANOL + (1 - x) * WATER)


@st.composite
def binary_tables(draw):
    basis = draw(st.sampled_from(["", "mole fractions", "mass fractions", "weight fraction", "compositions in wt %"]))
    convert = {"mass": by_mass, "weig": by_mass, "comp": lambda x: 100 * by_mass(x)}.get(basis[:4], np.asarray)
    columns = {"x1": convert(X1), "y1": convert(Y1), "t/°C": BOILING_T - 273.15}
    condition = draw(st.sampled_from(["", "P = 50 kPa", "measured at 0.5 bar", "p/MPa = 0.05"]))
    if not condition:
        columns["P [kPa]"] = [50] * 3
    return draw(saved([list(columns), *zip(*columns.values(), strict=True)], [x for x in (basis, condition) if x]))


@st.composite
def gas_sheets(draw):
    names, z = (
        draw(st.sampled_from([["C1", "C2", "N2"], ["Methane", "Ethane", "Nitrogen"]])),
        np.array([0.9, 0.07, 0.03]),
    )
    w = z * [16.0428, 30.06904, 28.01348]
    title, caption, amounts = draw(
        st.sampled_from(
            [
                ("mol %", "", 100 * z),
                ("Mole fraction", "", z),
                ("wt%", "", 100 * w / w.sum()),
                ("Amount", "Composition by mass", 100 * w / w.sum()),
                ("Fraction", "Mass fractions", w / w.sum()),
            ]
        )
    )
    total = [("Total", amounts.sum())] * draw(st.booleans())
    return draw(saved([("Component", title), *zip(names, amounts, strict=True), *total], [caption] * bool(caption)))


@st.composite
def case_tables(draw):
    columns = draw(st.sampled_from([{"T [K]": BOILING_T}, {"Temperature (°C)": BOILING_T - 273.15}]))
    condition = draw(st.sampled_from(["", "P = 2.5 bar"]))
    columns = {"Tag": ["a", "b", "c"], **columns, **({} if condition else {"p/kPa": [250] * 3})}
    basis = draw(st.sampled_from(["", "mass fractions"]))
    x1 = by_mass(X1) if basis else X1
    columns |= {"z_ethanol": x1, "z_water": 1 - x1}
    return draw(saved([list(columns), *zip(*columns.values(), strict=True)], [x for x in (basis, condition) if x]))


LAYOUTS = {
    "binary": (
        binary_tables(),
        "compare ethanol water --eos raoult --points --data table.csv",
        {"T_K": BOILING_T[::-1], "x1": X1[::-1], "y1_data": Y1[::-1], "P_data_Pa": [5e4] * 3},
    ),
    "gas": (gas_sheets(), "flash table.csv -T 300 -P 1bar", {"x_methane": [0.9], "x_nitrogen": [0.03]}),
    "cases": (
        case_tables(),
        "flash --cases table.csv --eos raoult",
        {"T_K": BOILING_T, "P_Pa": [2.5e5] * 3, "x_ethanol": X1},
    ),
}


@pytest.mark.parametrize("kind", LAYOUTS)
def test_any_layout_gives_the_same_values(cli, kind):
    tables, command, known = LAYOUTS[kind]
    statuses = []

    @settings(max_examples=80)
    @given(tables)
    def check(content):
        with open("table.csv", "wb") as file:
            file.write(content)
        found = cli.run(command)
        statuses.append(found.status)
        assert found.status in (0, 2), found.err
        for column, values in known.items() if found.status == 0 else []:
            assert found[column] == close(values, 1e-5), (content, found.err)

    check()
    assert statuses.count(0) > 0.9 * len(statuses)
