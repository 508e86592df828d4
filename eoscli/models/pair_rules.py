"""The pair parameters of the equations of state."""

from eoscli.parameters.pair_rule import PairParameter, PairRule

_KIJ = PairParameter("kij", starts=(0, 0.1, -0.1), scale=0.05, plausible=(-10, 10))
_LIJ = PairParameter("lij", scale=0.02, plausible=(-10, 1 - 1e-16))
_HURON_VIDAL = (
    *PairParameter("g12", "g21", "K", starts=(300, 0, 800, 100), scale=150).with_reverse((300, 0, 100, 800)),
    PairParameter("alpha12", default=0.3, starts=(0.3,), scale=0.05, is_auxiliary=True),
)

# Van der Waals's rule, or Huron and Vidal's for a polar pair
ONE_FLUID = PairRule(((_KIJ, _LIJ), _HURON_VIDAL))
# In a molecular theory, kij lowers the depth of the well between unlike molecules.
WELL_DEPTH = PairRule(
    ((_KIJ,),), dict.fromkeys(("lij", "g12", "g21", "alpha12"), "since kij is its only pair parameter")
)
