# In SI units
name: krypton-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: krypton
  T_reducing: 209.48
  rho_reducing: 10850
  gas_constant: 8.314472
  molar_mass: 0.083798
  T_min: 115.77
  T_max: 750
  P_max: 200000000
  T_critical: 209.48000000000002
  P_critical: 5525000.0
  ideal: {constant: -3.7506412806, tau: 3.7798018435, ln_tau: 1.5}
  residual:
    power:
      n: [0.83561, -2.3725, 0.54567, 0.014361, 0.066502, 0.0001931, 0.16818, -0.033133, -0.15008, -0.022897, -0.021454, 0.0069397]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
  melting:
  - {T_min: 115.77, T_max: 170, pressure: -237497645.7 + 109479.2307*((T/1)^1.6169841 - 1)}
