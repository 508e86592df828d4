# In SI units
name: neopentane-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: neopentane
  T_reducing: 433.74
  rho_reducing: 3270
  gas_constant: 8.314472
  molar_mass: 0.07214878
  T_min: 256.6
  T_max: 550
  P_max: 200000000
  T_critical: 433.74
  P_critical: 3196000.0
  ideal:
    constant: 0.8702452614
    tau: 1.6071746358
    ln_tau: 3.0
    einstein:
      n: [14.422, 12.868, 17.247, 12.663]
      t: [1.636925346982063, 3.977036934569097, 7.562133997325587, 17.9531516576751]
  residual:
    power:
      n: [1.1136, -3.1792, 1.1411, -0.10467, 0.11754, 0.00034058, 0.29553, -0.074765, -0.31474, -0.099401, -0.039569, 0.023177]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.25, 1.125, 1.5, 1.375, 0.25, 0.875, 0.625, 1.75, 3.625, 3.625, 14.5, 12]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
