"""The excess Gibbs energy of UNIQUAC and of every group method.

Component i has the area A_ik in group k, the whole area q_i and the volume r_i. With <w> = sum_i x_i w_i,

    S_ik   = sum_m A_im psi_mk
    g_res  = sum_i x_i sum_k A_ik ln(S_ik/q_i) - sum_k <A_k> ln(<S_k>/<q>)
    g_comb = e <ln r> - ln<r^e> + 5 (<q ln(q/r)> - <q> ln(<q>/<r>))
"""

from collections.abc import Callable

import numpy as np

from eoscli.models.activity.excess import Excess, mean
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Array, Number
from eoscli.numerics.taylor import total

_HALF_COORDINATION = 5


def residual(x: Number, A: Number, q: Number, S: Number, of_pure: Number) -> Number:
    return mean(x, of_pure) - total(mean(x, A) * taylor.log(mean(x, S) / mean(x, q)))


def combinatorial(x: Number, r: Number, q: Number, e: float) -> Number:
    area = mean(x, q)
    staverman_guggenheim = mean(x, q * np.log(q / r)) - area * taylor.log(area / mean(x, r))
    return e * mean(x, np.log(r)) - taylor.log(mean(x, r**e)) + _HALF_COORDINATION * staverman_guggenheim


def group_sum(volumes: Array, areas: Array, psi: Callable[[Number], Number], size_exponent: float | None) -> Excess:
    """`psi` gives the matrix at T. Without the exponent e, there is no combinatorial part."""
    r, A, q = volumes[:, None], areas[:, :, None], areas.sum(axis=1)[:, None]

    def coefficients(T: Number) -> list[Number]:
        S = taylor.each(lambda term: np.einsum("im,mkn->ikn", areas, term), psi(T))
        of_pure = taylor.each(lambda term: term.sum(axis=1), A * taylor.log(S / q[:, None]))
        return [r, q, A, S, of_pure]

    def gibbs(x: Number, r: Number, q: Number, A: Number, S: Number, of_pure: Number) -> Number:
        g = residual(x, A, q, S, of_pure)
        return g if size_exponent is None else g + combinatorial(x, r, q, size_exponent)

    return Excess(gibbs, coefficients)
