# In SI units
name: carbon-monoxide-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: carbon-monoxide
  T_reducing: 132.86
  rho_reducing: 10850
  gas_constant: 8.314472
  molar_mass: 0.0280101
  T_min: 68.16
  T_max: 500
  P_max: 100000000
  T_critical: 132.86
  P_critical: 3494000.0
  ideal:
    constant: -3.3728318564
    tau: 3.3683460039
    ln_tau: 2.5
    powers:
      n: [-9.111274701235156e-05]
      t: [-1.5]
    einstein:
      n: [1.0128]
      t: [23.25003763359927]
  residual:
    power:
      n: [0.90554, -2.4515, 0.53149, 0.024173, 0.072156, 0.00018818, 0.19405, -0.043268, -0.12778, -0.027896, -0.034154, 0.016329]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
  melting:
  - {T_min: 68.16, T_max: 90, pressure: -142921439.2 + 19560.8*((T/1)^2.10747 - 1)}
