# In SI units
name: isopentane-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: isopentane
  T_reducing: 460.35
  rho_reducing: 3271
  gas_constant: 8.314472
  molar_mass: 0.07214878
  T_min: 112.65
  T_max: 500
  P_max: 1000000000
  T_critical: 460.35
  P_critical: 3378000.0
  ideal:
    constant: 2.5822330405
    tau: 1.1609103419
    ln_tau: 3.0
    einstein:
      n: [7.4056, 9.5772, 15.765, 12.119]
      t: [0.9601390246551537, 2.409036602584989, 4.494406429890301, 9.108287172803301]
  residual:
    power:
      n: [1.0963, -3.0402, 1.0317, -0.1541, 0.11535, 0.00029809, 0.39571, -0.045881, -0.35804, -0.10107, -0.035484, 0.018156]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
  melting:
  - {T_min: 112.65, T_max: 212.16, pressure: 0 + 591600000.0*((T/112.5)^1.563 - 1)}
