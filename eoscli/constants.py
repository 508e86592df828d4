"""Constants of the whole package. The physical ones are exact in the 2019 SI."""

R = 8.31446261815324  # J/(mol K)
AVOGADRO = 6.02214076e23  # 1/mol
CUBIC_ANGSTROM = AVOGADRO * 1e-30  # a molecule's, in m3/mol
DEFAULT_MODEL = "pr"
ATMOSPHERE = 101325.0  # Pa
TABLE_FORMATS = ("table", "csv", "tsv", "json", "markdown", "latex", "xlsx")

IS_A_GAS_BELOW = 310.0  # K: a fluid with a lower Tc is a gas at room temperature
AT_TRIPLE_POINT = 1 - 1e-6  # a temperature this near a triple point counts as on it
LOWEST_TR = 0.4  # stands in for a component's triple point where that is unknown
# The errors, in per cent, of which even a pipe is warned: with --eos, and without it
LARGE_ERROR, LARGE_ERROR_OF_DEFAULT = 10.0, 3.0
