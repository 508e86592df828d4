format: 1
name: pr-predictive
description: pr-fitted, with every pair fitted to measurements or predicted from groups
repulsion: vdw
attraction: pr
coupling: additive
alpha: twu
covolume: constant
pair_table: pr-predictive
predict_pairs: true
parameters:
  # For a fluid that the table lacks, from Piña-Martinez, Privat and Jaubert (2022)
  L: 0.0544 + 0.7536*omega + 0.0297*omega^2
  M: 0.8678 - 0.1785*omega + 0.1401*omega^2
  N: 2
  shift: 0 cm3/mol
fluid_table: pr-fitted
fit:
  from: pr:alpha=twu
  varied: [L, M, N, shift]
  to: {P_sat: 2.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: 'false'
  data: bundled reference data
