format: 1
name: fitted-each
description: pr with m fitted for each fluid
repulsion: vdw
attraction: pr
coupling: additive
alpha: soave
covolume: constant
parameters:
  m: 0.37464 + 1.54226*omega - 0.26992*omega^2
  gamma: 0.5
  shift: 0 cm3/mol
fluids:
  propane: {m: 0.602973306053}
fit:
  from: pr
  varied: [m]
  to: {P_sat: 1.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: false
  data: pr.csv
  fluids:
    propane: {T_min: 184.945 K, T_max: 332.901 K, n: 5, missed: 0, AAD_P_sat_pct: 7.66e-11, AAD_rho_l_pct: 2.1e-10, AAD_rho_v_pct: 9.15e-11, AAD_dH_vap_pct: 1.82e-10}
