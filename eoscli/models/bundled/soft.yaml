name: soft
description: eoscli's own empirical equation, with seven parameters fitted for each fluid
source: eoscli; fitted to the bundled data
theory: soft
fluid_table: soft
fit:
  varied: [A, B, C, L, M, N, shift]
  to: {P_sat: 1.5, rho_l: 1, rho_v: 1, dH_vap: 1}
  data: bundled data
