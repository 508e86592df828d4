# In SI units
name: r365mfc-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
theory: reference
coefficients:
  fluid: r365mfc
  T_reducing: 460
  rho_reducing: 3200
  gas_constant: 8.3144621
  molar_mass: 0.14807452
  T_min: 239.0
  T_max: 500
  P_max: 35000000
  T_critical: 460.0
  P_critical: 3266207.0678832484
  ideal:
    constant: -16.3423704513
    tau: 10.2889710846
    ln_tau: 3.0
    einstein:
      n: [17.47, 16.29]
      t: [1.236956521739131, 4.852173913043479]
  residual:
    power:
      n: [2.20027, -2.8624, 0.384559, -0.621227, 0.0665967, -1.19383, 0.635935, 0.461728, -0.533472, -1.07101, 0.13929]
      d: [1, 1, 2, 2, 4, 1, 3, 6, 6, 2, 3]
      t: [0.24, 0.67, 0.5, 1.25, 1, 3.35, 2.5, 0.96, 1.07, 5.6, 6.9]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2]
    gaussian:
      n: [-0.385506, 0.885653, 0.226303, -0.166116]
      d: [1, 1, 1, 2]
      t: [3, 3.6, 5, 1.25]
      eta: [0.97, 0.94, 2.15, 2.66]
      epsilon: [1.02, 0.62, 0.53, 0.48]
      beta: [1.07, 1.08, 10.9, 22.6]
      gamma: [1.48, 1.49, 1.01, 1.16]
