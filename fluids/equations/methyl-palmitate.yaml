# In SI units
name: methyl-palmitate-reference
source: CoolProp 8.1.0, equation Huber-EF-2009
theory: reference
coefficients:
  fluid: methyl-palmitate
  T_reducing: 755
  rho_reducing: 897
  gas_constant: 8.314472
  molar_mass: 0.27045066
  T_min: 302.71
  T_max: 1000
  P_max: 50000000
  T_critical: 755.0
  P_critical: 1350000.0
  ideal:
    constant: 335.2731739742427
    tau: -29.805935803191776
    ln_tau: -1.0
    powers:
      n: [-284.773362753129]
      t: [-0.0801627]
    einstein:
      n: [41.56848444495333, 34.76324173080383, 36.27879196658549]
      t: [3.910423841059603, 0.9730503311258278, 2.110662251655629]
  residual:
    power:
      n: [0.04282821, 2.443162, -3.75754, -0.1588526, 0.0405599, -1.52409, -0.7686167, 1.79995, -1.590967, -0.01267681]
      d: [4, 1, 1, 2, 3, 1, 3, 2, 2, 7]
      t: [1, 0.36, 1.22, 1.45, 0.7, 3, 3.9, 2.2, 2.9, 1.25]
      l: [0, 0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [2.198347, -0.7737211, -0.431452]
      d: [1, 1, 3]
      t: [2.6, 3, 3.2]
      eta: [1.1, 1.6, 1.1]
      epsilon: [0.79, 0.9, 0.76]
      beta: [0.9, 0.65, 0.75]
      gamma: [1.14, 0.65, 0.77]
