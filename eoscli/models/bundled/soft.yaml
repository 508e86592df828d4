name: soft
description: eoscli's own empirical equation, with seven parameters fitted for each fluid
source: eoscli; fitted to the bundled data
theory: soft
fluids:
  methane: {A: 1.03876674693, B: 0.99943405242, C: 0.0100278285913, L: 0.90352207398, M: 0.917417258197, N: 1.50637810278, shift: 6.33484883988 cm3/mol}
  water: {A: 1.1071473255, B: 2.31891324392, C: 0.00956452090531, L: 1.12089076422, M: 0.882788034764, N: 2.00842676757, shift: 3.50553937814 cm3/mol}
  acetic-acid: {A: 0.468130998847, B: 21.5632786519, C: 0.000350516368507, L: 1.37975772126, M: 0.687968517458, N: 3.90328506106, shift: 50.0074645744 cm3/mol}
  isopropanol: {A: 1.13175250431, B: 1.05599532751, C: 0.0126641672827, L: 2.7578343966, M: 1.96804214329, N: 0.526581109758, shift: 7.64710189043 cm3/mol}
fit:
  varied: [A, B, C, L, M, N, shift]
  to: {P_sat: 1.5, rho_l: 1, rho_v: 1, dH_vap: 1}
  data: bundled data
  fluids:
    methane: {T_min: 90.6941 K, T_max: 186.7527 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0266, AAD_rho_l_pct: 0.156, AAD_rho_v_pct: 0.108, AAD_dH_vap_pct: 0.137}
    water: {T_min: 273.16 K, T_max: 634.1541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.245, AAD_rho_l_pct: 1.05, AAD_rho_v_pct: 0.487, AAD_dH_vap_pct: 0.399}
    acetic-acid: {T_min: 289.95 K, T_max: 580.111 K, n: 30, missed: 0, AAD_P_sat_pct: 1.61, AAD_rho_l_pct: 1.54, AAD_dH_vap_pct: 34.8}
    isopropanol: {T_min: 203.3 K, T_max: 498.085 K, n: 30, missed: 0, AAD_P_sat_pct: 0.795, AAD_rho_l_pct: 0.219, AAD_dH_vap_pct: 1.36}
