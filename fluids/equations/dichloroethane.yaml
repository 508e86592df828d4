# In SI units
name: dichloroethane-reference
source: CoolProp 8.1.0, equation Thol-MP-2017-Dichloroethane
theory: reference
coefficients:
  fluid: dichloroethane
  T_reducing: 561.6
  rho_reducing: 4330
  gas_constant: 8.3144621
  molar_mass: 0.098959
  T_min: 237.52
  T_max: 1000
  P_max: 1000000000.0
  T_critical: 561.6
  P_critical: 5227585.103082351
  ideal:
    constant: 25.029988
    tau: -4.8999527
    ln_tau: 3.0
    einstein:
      n: [5.35, 10.05]
      t: [0.04006410256410256, 3.587962962962963]
  residual:
    power:
      n: [0.051, 1.99, -2.595, -0.6653, 0.23595, -1.7, -0.4453, 0.672474, -0.21918, -0.03554]
      d: [4, 1, 1, 2, 3, 1, 3, 2, 2, 7]
      t: [1.0, 0.352, 0.89, 0.824, 0.498, 1.63, 4.07, 0.679, 2.85, 1.07]
      l: [0, 0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [0.9765, -0.495179, -0.23291174, -0.01090245, 0.39209]
      d: [1, 1, 3, 3, 1]
      t: [1.7, 2.09, 1.93, 3.72, 1.58]
      eta: [0.66, 1.36, 0.711, 1.7, 1.11]
      epsilon: [0.571, 0.862, 0.597, 1.16, 0.208]
      beta: [0.574, 1.8, 0.462, 3.22, 2.22]
      gamma: [0.995, 0.329, 0.525, 0.85, 0.585]
