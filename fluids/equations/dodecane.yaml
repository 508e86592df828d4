# In SI units
name: dodecane-reference
source: CoolProp 8.1.0, equation Lemmon-EF-2004
theory: reference
coefficients:
  fluid: dodecane
  T_reducing: 658.1
  rho_reducing: 1330
  gas_constant: 8.314472
  molar_mass: 0.17033484
  T_min: 263.6
  T_max: 700
  P_max: 200000000
  T_critical: 658.1
  P_critical: 1817000.0
  ideal:
    constant: 20.5642482037682
    tau: -15.5930644722635
    ln_tau: 22.085
    einstein:
      n: [37.776, 29.369, 12.461, 7.7733]
      t: [1.944993162133414, 3.645342653092235, 8.661297675125361, 21.07430481689713]
  residual:
    power:
      n: [1.38031, -2.85352, 0.288897, -0.165993, 0.0923993, 0.000282772, 0.956627, 0.0353076, -0.445008, -0.118911, -0.0366475, 0.0184223]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.32, 1.23, 1.5, 1.4, 0.07, 0.8, 2.16, 1.1, 4.1, 5.6, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
