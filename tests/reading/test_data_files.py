"""Data files as people save them. Every layout here holds the same two points."""

import pytest
from support import close, write

M = 0.018015268  # kg/mol
EXPECTED = {"P_sat": [3536.8, 245770], "rho_l": [996.51 / M, 937.49 / M]}
CLEAN = "T [°C],p (kPa),rho_liq [kg/m³]\n26.85,3.5368,996.51\n126.85,245.77,937.49\n"
ROWS = CLEAN.partition("\n")[2]


def assert_reads(cli, path, expected=EXPECTED):
    rows = cli("compare water --points --data", path).rows
    assert {row["property"] for row in rows} == set(expected)
    for name, values in expected.items():
        own = [row for row in rows if row["property"] == name]
        assert [float(row["T_K"]) for row in own] == close([300, 400][: len(values)], 1e-9)
        assert [float(row["data"]) for row in own] == close(values, 1e-6)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_encodings_and_line_ends(cli, encoding, line_end):
    assert_reads(cli, write("my data: 1,2=3.csv", CLEAN.replace("\n", line_end), encoding))


LAYOUTS = {
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", " "),
    "aligned": CLEAN.replace(",", "     "),
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": 'T/K,P/kPa,rho_l/(kg/m3)\n300,"3,5368","996,51"\n400,"245,77","937,49"',
    "title and comments": f"Water, measured at 2 temperatures\n# by the book\n\n{CLEAN}# the end\n",
    "commented header": f"# {CLEAN}",
    "row of units": f"T,P,rho_l\n°C,kPa,kg/m3\n{ROWS}",
    "bracketed row of units": f"Temperature\tVapour pressure\tLiquid density\n[°C]\t(kPa)\t[kg m-3]\n{ROWS}".replace(
        ",", "\t"
    ),
    "capitals and stray spaces": f" T [DEGC] , PSAT [KPA] , RHO_L [KG/M3] \n{ROWS.replace(',', ' , ')}",
    "empty rows": CLEAN.replace("\n", "\n\n,,\n"),
    "unsorted, with extra columns": "run,T_K,note,P_Pa,rho_l_kg_m3\n2,400,hot,245770,937.49\n1,300,,3536.8,996.51",
    "volumes": f"T/K,p/bar,v_l [m3/kg]\n300,0.035368,{1 / 996.51}\n400,2.4577,{1 / 937.49}",
    "a property on each row": "T/K,p/Pa,rho_l [g/mL]\n300,3536.8,\n300,,0.99651\n400,245770,n/a\n400,-,0.93749",
    "several fluids": "fluid,T/K,p/Pa,rho_l [kg/m3]\nAr,90,133510,1379\nH2O,300,3536.8,996.51\nH2O,400,245770,937.49",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(cli, layout):
    assert_reads(cli, write("data.txt", LAYOUTS[layout]))


@pytest.mark.parametrize("options", ["", "--units degF,psia,lbm/ft3,Btu/lbm", "--reduced", "--with cp,Z --format tsv"])
def test_own_output(cli, options):
    cli(f"vle water --eos pr:shift=1e-6 --tr 0.5:1:6 {options} -o data.out")
    found = cli(f"compare water --eos pr:shift=1e-6 --data data.out {'--reduced' * ('reduced' in options)}")
    assert (found.number("n"), found.number("missed"), found.err) == (6, 0, "")
    assert max(found.number(f"AAD_{name}_pct") for name in ("P_sat", "rho_l", "rho_v", "dH_vap")) < 1e-7


@pytest.mark.parametrize(
    ("content", "fragments"),
    [
        (f"T [°C],p,rho_l [kg/m3]\n{ROWS}", ["data.csv:1", "no unit", "'p [Pa]'"]),
        (f"T [°C],p [K],rho_l [kg/m3]\n{ROWS}", ["data.csv:1", "not of pressure"]),
        (f"T [°C],p [kPa],rho [kg/m3]\n{ROWS}", ["data.csv:1", "which phase"]),
        (f"T [°C],p [kPa],P [Pa]\n{ROWS}", ["disagree"]),
        (CLEAN.replace("245.77", "245,77"), ["data.csv:3", "decimal comma"]),
        (CLEAN.replace("245.77", "about 245"), ["data.csv:3", "not a number"]),
        (CLEAN.replace("245.77", "-245.77"), ["data.csv:3", "above zero"]),
        (CLEAN.replace("126.85", ""), ["data.csv:3", "temperature is missing"]),
        ("T/K\tp/kPa\n300\t3.5368\n500\t2,639", ["data.csv:3", "could mean 2.639 or 2639"]),
        ("T/K p/kPa rho_l/(kg/m3)\n300 996.51\n", ["data.csv:2", "Mark each empty cell"]),
        (ROWS, ["no header"]),
        ("PK\x03\x04", ["workbook"]),
    ],
)
def test_faulty_file_is_refused(cli, content, fragments):
    write("data.csv", content)
    cli.refuses("compare water --data data.csv", *fragments)


# The NIST WebBook's columns for one phase, with the units of this test
PHASE_COLUMNS = {
    "Density": "mol/l", "Volume": "l/mol", "Internal Energy": "kJ/mol", "Enthalpy": "kJ/kg", "Entropy": "J/mol*K",
    "Cv": "J/mol*K", "Cp": "J/g*K", "Sound Spd.": "m/s", "Joule-Thomson": "K/MPa", "Viscosity": "uPa*s",
    "Therm. Cond.": "W/m*K", "Surf. Tension": "N/m",
}  # fmt: skip
STATES = [["26.85", "0.035368"], ["126.85", "2.4577"]]
WEBBOOK = {
    "P_sat": [3536.8, 245770],
    "rho_l": [55315, 52038],
    "rho_v": [1.4204, 76.014],
    "dH_vap": [(2549.9 - 112.56) * 1000 * M, (2715.7 - 532.95) * 1000 * M],
    "cp_l": [4180.9 * M],
}


def phase_cells(density, enthalpy, cp, count):
    return [str(x) for x in (density, 1 / density, 2, enthalpy, 7, 74, cp, "undefined", -0.2, 850, 0.6, 0.07)][:count]


LIQUID = [phase_cells(55.315, 112.56, 4.1809, 12), phase_cells(52.038, 532.95, "undefined", 12)]
VAPOUR = [phase_cells(0.0014204, 2549.9, 1.9141, 11), phase_cells(0.076014, 2715.7, 2.2183, 11)]


def titles(phase, count):
    return [f"{name} ({phase}{unit})" for name, unit in PHASE_COLUMNS.items()][:count]


def webbook(header, rows):
    return write("fluid.cgi", "\n".join(map("\t".join, [["Temperature (C)", "Pressure (bar)", *header], *rows])))


def stacked(vapour_states):
    rows = [[*state, *cells, "liquid"] for state, cells in zip(STATES, LIQUID, strict=True)]
    rows += [[*state, *cells, "vapor"] for state, cells in zip(vapour_states, VAPOUR, strict=True)]
    return webbook([*titles("", 12), "Phase"], rows)


@pytest.mark.parametrize("labelled", [False, True], ids=["25 columns", "27 columns"])
def test_wide_webbook_table(cli, labelled):
    header = titles("l, ", 12) + ["Phase1"] * labelled + titles("v, ", 11) + ["Phase2"] * labelled
    rows = [STATES[n] + LIQUID[n] + ["liquid"] * labelled + VAPOUR[n] + ["vapor"] * labelled for n in range(2)]
    assert len(rows[0]) == 25 + 2 * labelled
    assert_reads(cli, webbook(header, rows), WEBBOOK)


def test_stacked_webbook_table(cli):
    assert_reads(cli, stacked(STATES), WEBBOOK)


def test_webbook_isobar_is_refused(cli):
    path = stacked([["126.85", "2.4577"], ["200", "2.4577"]])
    cli.refuses(f"compare water --data {path}", "not saturation data")


def test_blank_rows_give_the_same_fit(cli):
    plain, spaced = (
        cli("fit water --vary m --data", write("data.csv", text)) for text in (CLEAN, CLEAN.replace("\n", "\n\n"))
    )
    assert plain == spaced
