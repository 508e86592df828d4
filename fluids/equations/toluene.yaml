# In SI units
name: toluene-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: toluene
  T_reducing: 591.75
  rho_reducing: 3169
  gas_constant: 8.314472
  molar_mass: 0.09213842
  T_min: 178.0
  T_max: 700
  P_max: 500000000
  T_critical: 591.75
  P_critical: 4126000.0
  ideal:
    constant: 3.5241174832
    tau: 1.1360823464
    ln_tau: 3.0
    einstein:
      n: [1.6994, 8.0577, 17.059, 8.4567, 8.6423]
      t: [0.3210815378115758, 1.346852555978031, 2.735952682720744, 5.191381495564005, 13.37558090409801]
  residual:
    power:
      n: [0.96464, -2.7855, 0.86712, -0.1886, 0.11804, 0.00025181, 0.57196, -0.029287, -0.43351, -0.1254, -0.028207, 0.014076]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
