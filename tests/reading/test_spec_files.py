"""Specs as people save them give the clean file's table, or a message that names the cause."""

import pytest
from support import PROPANE, close, write

CLEAN = "# propane, 96.74 °C\nname: propane\nTc: 369.89\nPc: 4251200\nomega: 0.1521\n"


def assert_is_propane(cli, *arguments):
    found = cli("vle -T 300", *arguments)
    assert [found.number("P_sat_Pa"), found.number("rho_l_mol_m3")] == close([997429.7988, 11535.2575], 1e-8)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(cli, encoding, line_end):
    assert_is_propane(cli, write("fluid.yml", CLEAN.replace("\n", line_end), encoding))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Tc:", "TC :"),
        ("omega: ", "Omega:    "),
        ("369.89", "'369.89'"),
        ("369.89", "369,89 K"),
        ("369.89", "96.74 °C"),
        ("369.89", "96.74degC"),
        ("369.89", "206.132 °F"),
        ("4251200", "4.2512e6"),
        ("4251200", "4.2512 MPa"),
        ("4251200", "42.512bar"),
        ("4251200", "42,512 bar"),
        ("4251200", "4,251,200 Pa"),
        ("4251200", "616.5844305 psia"),
        ("4251200", "4.2512×10⁶ Pa"),
        ("0.1521", "0,1521"),
        ("0.1521", "1.521e−1"),
        ("# propane", "---\nformat: 1\n# propane"),
        (CLEAN, "{Tc: 369.89, Pc: 4.2512e6, omega: 0,1521}"),
        (CLEAN, '{\n\t"Tc": 369.89,\n\t"Pc": 4251200,\n\t"omega": 0.1521\n}'),
    ],
)
def test_spellings(cli, old, new):
    assert_is_propane(cli, write("fluid.yaml", CLEAN.replace(old, new)))


def test_unicode_minus(cli):
    write("helium.yaml", "Tc: 5.1953\nPc: 228320\nomega: −0.3836")
    assert cli("vle helium.yaml -T 4.2").number("P_sat_Pa") == close(104443.8058, 1e-9)


@pytest.mark.parametrize("path", ["my fluid.yaml", "a:b.yaml", "a,b.yaml", "Tc=1.yaml", "x=1,y:2/no extension"])
def test_awkward_paths(cli, path):
    assert_is_propane(cli, write(path, CLEAN))
    assert_is_propane(cli, write(path, CLEAN.replace("0.1521", "0.3")) + ":omega=0.1521")


def test_fluid_named_no(cli):
    write("no.yaml", "{Tc: 180, Pc: 6.48e6, omega: 0.58, name: NO}")
    assert cli("vle no.yaml argon --tr 0.8").cells("fluid") == ["NO", "argon"]


def test_stray_file_does_not_hide_a_bundled_name(cli):
    expected = cli("vle methane --eos srk").out
    write("methane", CLEAN)
    write("srk", "base: vdw")
    assert cli("vle methane --eos srk").out == expected


@pytest.mark.parametrize(
    ("old", "new", "fragments"),
    [
        ("omega: 0.1521", "omega: 0.1521\nTc: 370", ["fluid.yaml:6", "duplicate", "line 3"]),
        ("omega: 0.1521", "omega: 0.1521\ntc: 370", ["fluid.yaml:6", "duplicate"]),
        ("omega:", "omeag:", ["fluid.yaml:5", "unknown key 'omeag'", "Did you mean 'omega'?"]),
        ("4251200", "42.512 K", ["fluid.yaml:4", "unit of temperature, not of pressure"]),
        ("4251200", "42.512", ["fluid.yaml:4", "implausible", "Add the unit"]),
        ("name: propane", "molar_mass: 44.1", ["fluid.yaml:2", "implausible", "g/mol"]),
        ("369.89", "-369.89", ["fluid.yaml:3", "above zero"]),
        ("369.89", ".nan", ["fluid.yaml:3", "not a finite number"]),
        ("369.89", ".inf", ["fluid.yaml:3", "not a finite number"]),
        ("369.89", "1e999", ["fluid.yaml:3", "too large"]),
        ("369.89", "[369.89", ["fluid.yaml:3", "not valid YAML"]),
        ("369.89", "!!python/object/apply:os.getcwd []", ["fluid.yaml:3", "not allowed"]),
        ("name: propane", "format: 2\nnew_key: 1", ["fluid.yaml:2", "reads format 1"]),
        ("name: propane", "T_triple: 400 K", ["below Tc"]),
        ("omega: 0.1521", "", ["pr needs omega"]),
        (CLEAN, "", ["fluid.yaml", "empty"]),
    ],
)
def test_faulty_fluid_is_refused(cli, old, new, fragments):
    write("fluid.yaml", CLEAN.replace(old, new))
    cli.refuses("vle fluid.yaml", *fragments)


@pytest.mark.parametrize(
    ("model", "fragments"),
    [
        ("base: other.yaml", ["loop"]),
        ("base: missing.yaml", ["model.yaml:1", "no file"]),
        ("base: pr\nparameters: {M: 0.5}", ["model.yaml:2", "no such parameter", "Did you mean 'm'?"]),
        ("repulsion: carnahan", ["model.yaml:1", "Did you mean 'carnahan-starling'?"]),
        ("name: nothing", ["defines no equation"]),
    ],
)
def test_faulty_model_is_refused(cli, model, fragments):
    write("model.yaml", model)
    write("other.yaml", "base: model.yaml")
    cli.refuses(f"vle {PROPANE} --eos model.yaml", *fragments)


def test_precedence_of_parameters(cli):
    """Each place in turn is the first that has a value."""
    places = ["override", "fluid_top", "top_fluids", "top", "fluid_base", "base_fluids", "base"]
    for first in range(len(places)):
        m = {place: f"m: {rank + 1}" if rank >= first else "" for rank, place in enumerate(places)}
        write("fluid.yaml", f"{CLEAN}parameters:\n  top: {{{m['fluid_top']}}}\n  base: {{{m['fluid_base']}}}")
        for name, base in (("top", "base.yaml"), ("base", "pr")):
            fluids = f"{{propane: {{{m[f'{name}_fluids']}}}}}"
            write(f"{name}.yaml", f"base: {base}\nfluids: {fluids}\nparameters: {{{m[name]}}}")
        found = cli(f"models top.yaml{':m=1' if m['override'] else ''} --fluid fluid.yaml")
        assert [row["value"] for row in found.rows if row["parameter"] == "m"] == [str(first + 1)]


@pytest.mark.parametrize(
    ("command", "content", "limit"),
    [
        ("vle big.yaml", "# padding\n" * 210_000, "limit of 2 MB"),
        ("vle big.yaml", "aliases: " + "[" * 5000 + "]" * 5000, "limit of 16 levels"),
        (
            "vle big.yaml",
            "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12)),
            "limit of 100000 values",
        ),
        ("vle big.yaml", "name: " + "x" * 201, "limit of 200 characters"),
        ("vle --eos big.yaml", "z: 1" + " + eta" * 700, "limit of 4000 characters"),
        ("vle --eos big.yaml", "z: " + "exp(" * 150 + "eta" + ")" * 150, "limit of 100 levels"),
        ("compare water --data big.yaml", "300,1000\n" * 2_300_000, "limit of 20 MB"),
        ("vle water --tr 0.5:1:100000001", "", "limit of 100000000"),
        ("state water -T 300:400:20000 -P 1:2:20000", "", "limit of 100000000"),
    ],
    ids=lambda text: text[:25],
)
def test_limits(cli, command, content, limit):
    write("big.yaml", content)
    cli.refuses(command, limit)
