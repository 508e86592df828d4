# In SI units
name: carbonyl-sulfide-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: carbonyl-sulfide
  T_reducing: 378.77
  rho_reducing: 7410
  gas_constant: 8.314472
  molar_mass: 0.0600751
  T_min: 134.3
  T_max: 650
  P_max: 50000000
  T_critical: 378.77
  P_critical: 6370000.0
  ideal:
    constant: -3.6587449805
    tau: 3.7349245016
    ln_tau: 2.5
    einstein:
      n: [2.1651, 0.93456, 1.0623, 0.34269]
      t: [2.027615703461204, 3.59848984872086, 8.382395649074637, 33.87015867148929]
  residual:
    power:
      n: [0.94374, -2.5348, 0.59058, -0.021488, 0.082083, 0.00024689, 0.21226, -0.041251, -0.22333, -0.050828, -0.028333, 0.016983]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
