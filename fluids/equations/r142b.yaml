# In SI units
name: r142b-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: r142b
  T_reducing: 410.26
  rho_reducing: 4438
  gas_constant: 8.314472
  molar_mass: 0.10049503
  T_min: 142.72
  T_max: 470
  P_max: 60000000
  T_critical: 410.26
  P_critical: 4055000.0
  ideal:
    constant: -12.6016527149
    tau: 8.3160183265
    ln_tau: 3.0
    einstein:
      n: [5.0385, 6.8356, 4.0591, 2.8136]
      t: [1.152927411885146, 3.061473212109394, 6.086384244137864, 16.67235411690148]
  residual:
    power:
      n: [1.0038, -2.7662, 0.42921, 0.081363, 0.00024174, 0.48246, 0.75542, -0.00743, -0.4146, -0.016558, -0.10644, -0.021704]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
