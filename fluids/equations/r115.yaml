# In SI units
name: r115-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
theory: reference
coefficients:
  fluid: r115
  T_reducing: 353.1
  rho_reducing: 3980.0
  gas_constant: 8.3144621
  molar_mass: 0.154466416
  T_min: 173.57
  T_max: 550
  P_max: 60000000.0
  T_critical: 353.1
  P_critical: 3129036.968278708
  ideal:
    constant: -13.405002276849826
    tau: 10.001553773783856
    ln_tau: 3.0
    einstein:
      n: [7.142, 10.61]
      t: [0.8184650240725007, 3.6845086377796656]
  residual:
    power:
      n: [1.20873, -3.5446, 0.745302, 0.114128, 0.000436572, 0.988385, 1.13878, -0.0215633, -0.63023, 0.0167901, -0.149412, -0.0271153]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2.0, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
