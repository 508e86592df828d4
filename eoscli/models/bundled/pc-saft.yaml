name: pc-saft
description: PC-SAFT with association, fitted for each fluid; it predicts its own critical point
source: Gross and Sadowski (2001, 2002); parameters fitted by eoscli to the bundled data
theory: pc-saft
fluid_table: pc-saft
fit:
  varied: [m, sigma_angstrom, epsilon_k, kappa_ab, epsilon_k_ab]
  to: {P_sat: 1, rho_l: 1}
  data: bundled data
