"""Limits on input, far above real use, so that a wrong or hostile file is refused quickly."""

MB = 1_000_000

SPEC_BYTES = 2 * MB
SPEC_DEPTH = 16
SPEC_VALUES = 100_000  # with every alias expanded
BASE_CHAIN = 32
NAME_LENGTH = 200
FORMULA_LENGTH = 4000
FORMULA_DEPTH = 100
PARAMETER_CHAIN = 40  # parameters defined by other parameters
DATA_BYTES = 20 * MB
GRID_BYTES = 250 * MB
COMPONENTS = 50
ROWS = 100_000_000
PLOT_ROWS = 200_000
PLOT_CURVES = 500
