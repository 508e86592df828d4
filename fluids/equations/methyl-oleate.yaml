# In SI units
name: methyl-oleate-reference
source: CoolProp 8.1.0, equation Huber-EF-2009
theory: reference
coefficients:
  fluid: methyl-oleate
  T_reducing: 782
  rho_reducing: 812.8499999999999
  gas_constant: 8.314472
  molar_mass: 0.29648794
  T_min: 253.47
  T_max: 1000
  P_max: 50000000
  T_critical: 782.0
  P_critical: 1246000.0
  ideal:
    constant: 230.17878028396356
    tau: -34.1982751467204
    ln_tau: -1.0
    powers:
      n: [-171.54328578659096]
      t: [-0.146118]
    einstein:
      n: [28.23955628210667, 40.38356254011078, 51.91670619613609]
      t: [0.7845639386189258, 1.797071611253197, 3.667212276214834]
  residual:
    power:
      n: [0.04596121, 2.2954, -3.554366, -0.2291674, 0.06854534, -1.535778, -0.7334697, 1.7127, -1.471394, -0.01724678]
      d: [4, 1, 1, 2, 3, 1, 3, 2, 2, 7]
      t: [1, 0.34, 1.14, 1.4, 0.6, 3.3, 4.1, 1.9, 3.8, 1.3]
      l: [0, 0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [2.11547, -0.7555374, -0.4134269]
      d: [1, 1, 3]
      t: [3.4, 3.8, 4]
      eta: [1.1, 1.6, 1.1]
      epsilon: [0.79, 0.9, 0.76]
      beta: [0.9, 0.65, 0.75]
      gamma: [1.14, 0.65, 0.77]
