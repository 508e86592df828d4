# In SI units
name: nitrous-oxide-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: nitrous-oxide
  T_reducing: 309.52
  rho_reducing: 10270
  gas_constant: 8.314472
  molar_mass: 0.0440128
  T_min: 182.33
  T_max: 525
  P_max: 50000000
  T_critical: 309.52
  P_critical: 7245000.0
  ideal:
    constant: -4.4262736272
    tau: 4.3120475243
    ln_tau: 2.5
    einstein:
      n: [2.1769, 1.6145, 0.48393]
      t: [2.839881106229, 7.663478935125356, 17.598216593435]
  residual:
    power:
      n: [0.88045, -2.4235, 0.38237, 0.068917, 0.00020367, 0.13122, 0.46032, -0.0036985, -0.23263, -0.00042859, -0.04281, -0.023038]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
