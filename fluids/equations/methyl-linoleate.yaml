# In SI units
name: methyl-linoleate-reference
source: CoolProp 8.1.0, equation Huber-EF-2009
theory: reference
coefficients:
  fluid: methyl-linoleate
  T_reducing: 799
  rho_reducing: 808.4
  gas_constant: 8.314472
  molar_mass: 0.29447206
  T_min: 260.0
  T_max: 1000
  P_max: 50000000
  T_critical: 799.0
  P_critical: 1341000.0
  ideal:
    constant: 1330.362419746011
    tau: -33.395601539524655
    ln_tau: -1.0
    powers:
      n: [-1275.012394842721]
      t: [-0.020213]
    einstein:
      n: [52.60358084073167, 34.54482738049993, 38.72236264672008]
      t: [3.81991239048811, 0.9344568210262828, 2.032953692115144]
  residual:
    power:
      n: [0.03183187, 1.927286, -3.685053, 0.08449312, -0.9766643, -0.4323178, 2.00047, -1.75203, -0.01726895]
      d: [4, 1, 1, 3, 1, 3, 2, 2, 7]
      t: [1, 0.2, 1.2, 1, 2.2, 2.5, 1.8, 1.92, 1.47]
      l: [0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [2.116515, -0.7884271, -0.3811699]
      d: [1, 1, 3]
      t: [1.7, 2.3, 2.1]
      eta: [1.1, 1.6, 1.1]
      epsilon: [0.79, 0.9, 0.76]
      beta: [0.9, 0.65, 0.75]
      gamma: [1.14, 0.65, 0.77]
