# In SI units
name: trans-2-butene-reference
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
theory: reference
coefficients:
  fluid: trans-2-butene
  T_reducing: 428.61
  rho_reducing: 4213
  gas_constant: 8.314472
  molar_mass: 0.05610631999999999
  T_min: 167.60000000000002
  T_max: 525
  P_max: 50000000
  T_critical: 428.61
  P_critical: 4027300.0
  ideal:
    constant: 0.5917816
    tau: 2.1427758
    ln_tau: 2.9988
    einstein:
      n: [5.3276, 13.29, 9.6745, 0.40087]
      t: [0.8445906535078509, 3.739996733627307, 8.700216980471756, 10.5620494155526]
  residual:
    power:
      n: [0.81107, -2.8846, 1.0265, 0.016591, 0.086511, 0.00023256, 0.22654, -0.072182, -0.24849, -0.071374, -0.024737, 0.011843]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.12, 1.3, 1.74, 2.1, 0.28, 0.69, 0.75, 2, 4.4, 4.7, 15, 14]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
