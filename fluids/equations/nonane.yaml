# In SI units
name: nonane-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: nonane
  T_reducing: 594.55
  rho_reducing: 1810
  gas_constant: 8.314472
  molar_mass: 0.1282551
  T_min: 219.7
  T_max: 600
  P_max: 800000000
  T_critical: 594.5500000000001
  P_critical: 2281000.0
  ideal:
    constant: 10.7927224829
    tau: -8.2418318753
    ln_tau: 16.349
    einstein:
      n: [24.926, 24.842, 11.188, 17.483]
      t: [2.053654024051804, 3.774283071230343, 8.423177192834919, 19.71911529728366]
  residual:
    power:
      n: [1.1151, -2.702, 0.83416, -0.38828, 0.1376, 0.00028185, 0.62037, 0.015847, -0.61726, -0.15043, -0.012982, 0.0044325]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
