# In SI units
name: r218-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: r218
  T_reducing: 345.02
  rho_reducing: 3340.000000000001
  gas_constant: 8.314472
  molar_mass: 0.18801933
  T_min: 125.45
  T_max: 440
  P_max: 20000000
  T_critical: 345.02
  P_critical: 2640000.0
  ideal:
    constant: -15.6587335175
    tau: 11.4531412796
    ln_tau: 3.0
    einstein:
      n: [7.2198, 7.2692, 11.599]
      t: [0.9448727609993625, 1.724537707958959, 4.315691843951075]
  residual:
    power:
      n: [1.327, -3.8433, 0.922, 0.1136, 0.00036195, 1.1001, 1.1896, -0.025147, -0.65923, -0.027969, -0.1833, -0.02163]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
