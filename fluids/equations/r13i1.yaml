# In SI units
name: r13i1-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
theory: reference
coefficients:
  fluid: r13i1
  T_reducing: 396.44
  rho_reducing: 4430.6
  gas_constant: 8.3144621
  molar_mass: 0.1959104
  T_min: 120
  T_max: 420
  P_max: 50000000.0
  T_critical: 396.44
  P_critical: 3952566.071718672
  ideal:
    constant: -24.691504134838297
    tau: 14.217528781905427
    ln_tau: 3.0
    einstein:
      n: [6.2641]
      t: [1.7505801634547473]
  residual:
    power:
      n: [1.12191, -3.08087, 1.11307, -0.184885, 0.110971, 0.000325, 0.333357, -0.0288288, -0.371554, -0.0997985, -0.0333205, 0.0207882]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12.0]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
