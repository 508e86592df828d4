# In SI units
name: methyl-linolenate-reference
source: CoolProp 8.1.0, equation Huber-EF-2009
theory: reference
coefficients:
  fluid: methyl-linolenate
  T_reducing: 772
  rho_reducing: 847.3000000000001
  gas_constant: 8.314472
  molar_mass: 0.29245618
  T_min: 260.0
  T_max: 1000
  P_max: 50000000
  T_critical: 772.0
  P_critical: 1369000.0
  ideal:
    constant: 199.736453875539
    tau: -31.876577338962804
    ln_tau: -1.0
    powers:
      n: [-152.99418193852358]
      t: [-0.214648]
    einstein:
      n: [34.92452677692582, 9.794043446174333, 57.11499178781286]
      t: [1.571554404145078, 0.7496787564766839, 3.626670984455958]
  residual:
    power:
      n: [0.04070829, 2.412375, -3.756194, -0.1526466, 0.04682918, -1.470958, -0.76455, 1.908964, -1.629366, -0.01242073]
      d: [4, 1, 1, 2, 3, 1, 3, 2, 2, 7]
      t: [1, 0.15, 1.24, 1.6, 1.28, 2.9, 3.15, 2.16, 2.8, 1.4]
      l: [0, 0, 0, 0, 0, 2, 2, 1, 2, 1]
    gaussian:
      n: [2.180707, -0.7537264, -0.4347781]
      d: [1, 1, 3]
      t: [2.5, 3, 3.1]
      eta: [1.1, 1.6, 1.1]
      epsilon: [0.79, 0.9, 0.76]
      beta: [0.9, 0.65, 0.75]
      gamma: [1.14, 0.65, 0.77]
