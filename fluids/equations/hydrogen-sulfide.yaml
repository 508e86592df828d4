# In SI units
name: hydrogen-sulfide-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: hydrogen-sulfide
  T_reducing: 373.1
  rho_reducing: 10190
  gas_constant: 8.314472
  molar_mass: 0.03408088
  T_min: 187.7
  T_max: 760
  P_max: 170000000
  T_critical: 373.1
  P_critical: 9000000.0
  ideal:
    constant: -4.0740770957
    tau: 3.7632137341
    ln_tau: 3.0
    powers:
      n: [-0.002753352822675789]
      t: [-1.5]
    einstein:
      n: [1.1364, 1.9721]
      t: [4.886089520235862, 10.62717770034843]
  residual:
    power:
      n: [0.87641, -2.0367, 0.21634, -0.050199, 0.066994, 0.00019076, 0.20227, -0.0045348, -0.2223, -0.034714, -0.014885, 0.0074154]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
