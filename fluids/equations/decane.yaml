# In SI units
name: decane-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: decane
  T_reducing: 617.7
  rho_reducing: 1640
  gas_constant: 8.314472
  molar_mass: 0.14228168
  T_min: 243.5
  T_max: 675
  P_max: 800000000
  T_critical: 617.7
  P_critical: 2103000.0
  ideal:
    constant: 13.9361966549
    tau: -10.5265128286
    ln_tau: 18.109
    einstein:
      n: [25.685, 28.233, 12.417, 10.035]
      t: [1.931358264529707, 3.46446495062328, 7.710862878419944, 17.58458798769629]
  residual:
    power:
      n: [1.0461, -2.4807, 0.74372, -0.52579, 0.15315, 0.00032865, 0.84178, 0.055424, -0.73555, -0.18507, -0.020775, 0.012335]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
