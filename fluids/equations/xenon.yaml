# In SI units
name: xenon-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: xenon
  T_reducing: 289.733
  rho_reducing: 8400
  gas_constant: 8.314472
  molar_mass: 0.131293
  T_min: 161.4
  T_max: 750
  P_max: 700000000
  T_critical: 289.733
  P_critical: 5842000.0
  ideal: {constant: -3.8227178129, tau: 3.8416395351, ln_tau: 1.5}
  residual:
    power:
      n: [0.83115, -2.3553, 0.53904, 0.014382, 0.066309, 0.00019649, 0.14996, -0.035319, -0.15929, -0.027521, -0.023305, 0.0086941]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
