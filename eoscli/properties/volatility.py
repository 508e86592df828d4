"""K-values and activity coefficients, from the fugacity coefficients of a mixture's phases."""

import numpy as np

from eoscli.numerics.arrays import Array, quiet
from eoscli.properties.mixture import MixtureState


@quiet
def K_values(liquid: MixtureState, vapour: MixtureState) -> Array:
    """y_i/x_i. For a component that is absent it is the limit at infinite dilution."""
    K = vapour.x / liquid.x
    if (is_absent := (liquid.x == 0) | (vapour.x == 0)).any():
        K[is_absent] = np.exp(liquid.component_ln_phi - vapour.component_ln_phi)[is_absent]
    return np.asarray(K)


@quiet
def activity_coefficients(liquid: MixtureState) -> Array:
    """Over each pure liquid at the same T and P, even if that is only metastable. NaN where there is none."""
    return np.asarray(np.exp(liquid.component_ln_phi - liquid.equation.pure_liquid_ln_phi(liquid.T, liquid.P)))
