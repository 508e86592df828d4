"""Constants of the whole package. The physical ones are exact in the 2019 SI."""

R = 8.31446261815324  # J/(mol K)
AVOGADRO = 6.02214076e23  # 1/mol
CUBIC_ANGSTROM = AVOGADRO * 1e-30  # a molecule's, in m3/mol
DEFAULT_MODEL = "pr"
ATMOSPHERE = 101325.0  # Pa
TABLE_FORMATS = ("table", "csv", "tsv", "json", "markdown", "latex", "xlsx")
