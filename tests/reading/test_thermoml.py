"""ThermoML files as data."""

import pytest
from support import close, write

ETHANOL = "<sStandardInChI>InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3</sStandardInChI><sCommonName>spirit</sCommonName>"
WATER = "<sCommonName>water</sCommonName>"
PRESSURE = "Vapor or sublimation pressure, kPa"


def number(compound):
    return f"<RegNum><nOrgNum>{compound}</nOrgNum></RegNum>"


def data_set(compounds, measured, phase, rows):
    """Each row has T, then x of the first compound if there are two, then the measured value."""
    text = "".join(f"<Component>{number(own)}</Component>" for own in compounds)
    of = number(compounds[0]) if "fraction" in measured else ""
    text += (
        f"<Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><Group><ePropName>{measured}"
        f"</ePropName></Group></PropertyGroup>{of}</Property-MethodID><PropPhaseID><ePropPhase>{phase}</ePropPhase>"
        "</PropPhaseID></Property><PhaseID><ePhase>Liquid</ePhase></PhaseID><PhaseID><ePhase>Gas</ePhase></PhaseID>"
        "<Variable><nVarNumber>1</nVarNumber><VariableID><VariableType><eTemperature>Temperature, K</eTemperature>"
        "</VariableType></VariableID></Variable>"
    )
    if len(compounds) == 2:
        text += (
            "<Variable><nVarNumber>2</nVarNumber><VariableID><VariableType><eComponentComposition>Mole fraction"
            f"</eComponentComposition></VariableType>{number(compounds[0])}</VariableID>"
            "<VarPhaseID><eVarPhase>Liquid</eVarPhase></VarPhaseID></Variable>"
        )
    for *variables, value in rows:
        text += "<NumValues>"
        for place, own in enumerate(variables, 1):
            text += f"<VariableValue><nVarNumber>{place}</nVarNumber><nVarValue>{own}</nVarValue></VariableValue>"
        text += (
            f"<PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{value}</nPropValue></PropertyValue></NumValues>"
        )
    return f"<PureOrMixtureData>{text}</PureOrMixtureData>"


REPORT = (
    '<DataReport xmlns="http://www.iupac.org/namespaces/ThermoML">'
    f"<Compound>{number(1)}{WATER}</Compound><Compound>{number(2)}{ETHANOL}</Compound>"
    + data_set([1], PRESSURE, "Liquid", [(323.15, 12.35)])
    + data_set([2], PRESSURE, "Liquid", [(313.15, 17.9), (333.15, 46.9)])
    + data_set([1, 2], PRESSURE, "Liquid", [(323.15, 0.9, 21.3), (323.15, 0.5, 27.5)])
    + data_set([1, 2], "Mole fraction", "Gas", [(323.15, 0.5, 0.34)])
    + "</DataReport>"
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_the_sets_of_the_fluids_named_are_taken(cli, encoding):
    write("paper.xml", f'<?xml version="1.0" encoding="{encoding}"?>\n{REPORT}', encoding)
    assert cli("compare ethanol --data paper.xml --points")["data"] == close([17900, 46900], 1e-12)
    found = cli("compare ethanol water --data paper.xml --points")
    assert found["x1"] == close([0.1, 0.5], 1e-12) and found["P_data_Pa"] == close([21300, 27500], 1e-12)
    assert found.cells("y1_data") == ["", "0.66"]


def test_refusals(cli):
    cli.refuses(f"compare methanol --data {write('paper.xml', REPORT)}", "methanol", "water")
    cli.refuses(f"compare ethanol --data {write('cut.xml', REPORT[:-30])}", "not valid XML")
    write("doctype.xml", f'<?xml version="1.0"?><!DOCTYPE DataReport [<!ENTITY a "b">]>{REPORT}')
    cli.refuses("compare ethanol --data doctype.xml", "DOCTYPE")
    write("large.xml", REPORT.replace("</DataReport>", " " * 21_000_000 + "</DataReport>"))
    cli.refuses("compare ethanol --data large.xml", "limit")
