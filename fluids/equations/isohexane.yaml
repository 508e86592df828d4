# In SI units
name: isohexane-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: isohexane
  T_reducing: 497.7
  rho_reducing: 2715.000000000001
  gas_constant: 8.314472
  molar_mass: 0.08617535999999999
  T_min: 119.6
  T_max: 550
  P_max: 1000000000
  T_critical: 497.70000000000005
  P_critical: 3040000.0
  ideal:
    constant: 6.9259123919
    tau: -0.3128629679
    ln_tau: 3.0
    einstein:
      n: [7.9127, 16.871, 19.257, 14.075]
      t: [0.6530038175607796, 2.310628892907374, 4.816154309825196, 11.84046614426361]
  residual:
    power:
      n: [1.1027, -2.9699, 1.0295, -0.21238, 0.11897, 0.00027738, 0.40103, -0.034238, -0.43584, -0.11693, -0.019262, 0.0080783]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
