# In SI units
name: isobutene-reference
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
theory: reference
coefficients:
  fluid: isobutene
  T_reducing: 418.09
  rho_reducing: 4170
  gas_constant: 8.314472
  molar_mass: 0.05610631999999999
  T_min: 132.4
  T_max: 550
  P_max: 50000000
  T_critical: 418.09000000000003
  P_critical: 4009800.0
  ideal:
    constant: -0.12737888
    tau: 2.3125128
    ln_tau: 3.0
    einstein:
      n: [4.8924, 7.832, 7.2867, 8.7293]
      t: [0.9543399746466072, 3.037623478198474, 4.795618168336961, 9.60797914324667]
  residual:
    power:
      n: [0.77111, -2.7971, 1.0118, 0.02073, 0.085086, 0.00021968, 0.20633, -0.078843, -0.23726, -0.080211, -0.027001, 0.013072]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.12, 1.3, 1.74, 2.1, 0.28, 0.69, 0.75, 2, 4.4, 4.7, 15, 14]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
