name: pc-saft
description: PC-SAFT with association, fitted for each fluid; it predicts its own critical point
source: Gross and Sadowski (2001, 2002); parameters fitted by eoscli to the bundled data
theory: pc-saft
fluids:
  methane: {m: 0.996091251472, sigma_angstrom: 3.7108882687, epsilon_k: 150.328405327, sites: none}
  water: {m: 3.45978173161, sigma_angstrom: 1.88388607629, epsilon_k: 155.356980746, kappa_ab: 0.609964455853, epsilon_k_ab: 1355.39295154, sites: 4C}
  acetic-acid: {m: 1.42845048149, sigma_angstrom: 3.766429923, epsilon_k: 290.077211928, kappa_ab: 0.00245121682034, epsilon_k_ab: 5799.12973926, sites: 1A}
  isopropanol: {m: 3.18547201307, sigma_angstrom: 3.16873575293, epsilon_k: 207.539208767, kappa_ab: 0.0204468379774, epsilon_k_ab: 2296.92274087, sites: 2B}
fit:
  varied: [m, sigma_angstrom, epsilon_k, kappa_ab, epsilon_k_ab]
  to: {P_sat: 1, rho_l: 1}
  data: bundled data
  fluids:
    methane: {T_min: 90.6941 K, T_max: 186.7527 K, n: 30, missed: 0, AAD_P_sat_pct: 0.294, AAD_rho_l_pct: 0.663}
    water: {T_min: 273.16 K, T_max: 634.1541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.404, AAD_rho_l_pct: 1.91, AAD_dH_vap_pct: 5.21}
    acetic-acid: {T_min: 289.95 K, T_max: 580.111 K, n: 30, missed: 0, AAD_P_sat_pct: 0.927, AAD_rho_l_pct: 0.271, AAD_dH_vap_pct: 2.03}
    isopropanol: {T_min: 203.3 K, T_max: 498.085 K, n: 30, missed: 0, AAD_P_sat_pct: 0.987, AAD_rho_l_pct: 0.323, AAD_dH_vap_pct: 4.69}
