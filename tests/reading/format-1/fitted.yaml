format: 1
name: fitted
description: pr with m, gamma fitted
repulsion: vdw
attraction: pr
coupling: additive
alpha: soave
covolume: constant
parameters:
  m: 0.602973306051
  gamma: 0.500000000002
  shift: 0 cm3/mol
fit:
  from: pr
  varied: [m, gamma]
  to: {P_sat: 1.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: false
  data: pr.csv
  tr_range: 0.5:0.9
  fluids:
    propane: {T_min: 184.945 K, T_max: 332.901 K, n: 5, missed: 0, AAD_P_sat_pct: 8.03e-11, AAD_rho_l_pct: 2.12e-10, AAD_rho_v_pct: 7.55e-11, AAD_dH_vap_pct: 1.78e-10}
