# In SI units
name: acetone-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: acetone
  T_reducing: 508.1
  rho_reducing: 4699.999999999999
  gas_constant: 8.314472
  molar_mass: 0.05807914
  T_min: 178.5
  T_max: 550
  P_max: 700000000
  T_critical: 508.1
  P_critical: 4700000.0
  ideal:
    constant: 0.3015049981717013
    tau: 2.73173786284101
    ln_tau: 3.0
    einstein:
      n: [3.7072, 7.0675, 11.012]
      t: [0.6101161188742373, 6.849045463491438, 3.101751623696123]
  residual:
    power:
      n: [0.90041, -2.1267, -0.083409, 0.065683, 0.00016527, -0.039663, 0.72085, 0.0092318, -0.17217, -0.14961, -0.076124, -0.018166]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
