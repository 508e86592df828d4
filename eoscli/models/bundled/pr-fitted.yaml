format: 1
name: pr-fitted
description: pr:alpha=twu with L, M, N, shift fitted for each fluid
repulsion: vdw
attraction: pr
coupling: additive
alpha: twu
covolume: constant
pair_table: pr-fitted
parameters:
  shift: 0 cm3/mol
fluid_table: pr-fitted
fit:
  from: pr:alpha=twu
  varied: [L, M, N, shift]
  to: {P_sat: 2.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: 'false'
  data: bundled reference data
