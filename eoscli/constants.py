"""Constants of the whole package. The physical ones are exact in the 2019 SI."""

R = 8.31446261815324  # J/(mol K)
AVOGADRO = 6.02214076e23  # 1/mol
DEFAULT_MODEL = "pr"
ATMOSPHERE = 101325.0  # Pa
PAIR_PARAMETERS = ("kij", "lij", "g12", "g21", "alpha12")
