# In SI units
name: methyl-stearate-reference
source: CoolProp 8.1.0, equation Huber-EF-2009
theory: reference
coefficients:
  fluid: methyl-stearate
  T_reducing: 775
  rho_reducing: 794.3
  gas_constant: 8.314472
  molar_mass: 0.29850382
  T_min: 311.84000000000003
  T_max: 1000
  P_max: 50000000
  T_critical: 775.0
  P_critical: 1239000.0
  ideal:
    constant: -125.38273017903742
    tau: -36.06231594599262
    ln_tau: -1.0
    powers:
      n: [193.998538022974]
      t: [0.0916606]
    einstein:
      n: [33.30818842134534, 49.19097688945251, 56.85291862189204]
      t: [0.7176387096774193, 1.692709677419355, 3.646077419354839]
  residual:
    power:
      n: [0.03959635, 2.466654, -3.89595, -0.1167375, 0.04127229, -1.403734, -0.6465264, 1.934675, -1.608124, -0.01113813]
      d: [4, 1, 1, 2, 3, 1, 3, 2, 2, 7]
      t: [1, 0.3, 1.25, 1.65, 0.8, 3.1, 3.4, 2.3, 3.8, 1.2]
      l: [0, 0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [2.125325, -0.7772671, -0.4183684]
      d: [1, 1, 3]
      t: [3.2, 3.8, 3.8]
      eta: [1.1, 1.6, 1.1]
      epsilon: [0.79, 0.9, 0.76]
      beta: [0.9, 0.65, 0.75]
      gamma: [1.14, 0.65, 0.77]
