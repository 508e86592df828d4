# In SI units
name: 1-butene-reference
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
theory: reference
coefficients:
  fluid: 1-butene
  T_reducing: 419.29
  rho_reducing: 4240
  gas_constant: 8.314472
  molar_mass: 0.05610631999999999
  T_min: 87.80000000000001
  T_max: 525
  P_max: 50000000
  T_critical: 419.29
  P_critical: 4005100.0
  ideal:
    constant: -0.00101126
    tau: 2.3869174
    ln_tau: 2.9197
    einstein:
      n: [2.9406, 6.5395, 14.535, 5.8971]
      t: [0.6534856543203987, 2.268119917002552, 5.072861265472584, 13.71842877244866]
  residual:
    power:
      n: [0.78084, -2.8258, 0.99403, 0.017951, 0.088889, 0.00024673, 0.22846, -0.074009, -0.22913, -0.062334, -0.025385, 0.01104]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.12, 1.3, 1.74, 2.1, 0.28, 0.69, 0.75, 2, 4.4, 4.7, 15, 14]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
