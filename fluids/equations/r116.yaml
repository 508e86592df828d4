# In SI units
name: r116-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: r116
  T_reducing: 293.03
  rho_reducing: 4444
  gas_constant: 8.314472
  molar_mass: 0.13801182
  T_min: 173.10000000000002
  T_max: 425
  P_max: 50000000
  T_critical: 293.03000000000003
  P_critical: 3048000.0
  ideal:
    constant: -10.7088650331
    tau: 8.9148979056
    ln_tau: 3.0
    einstein:
      n: [2.4818, 7.0622, 7.9951]
      t: [0.6483977749718459, 2.122649558065727, 5.016551206361124]
  residual:
    power:
      n: [1.1632, -2.8123, 0.77202, -0.14331, 0.10227, 0.00024629, 0.30893, -0.028499, -0.30343, -0.068793, -0.027218, 0.010665]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
