# In SI units
name: r141b-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: r141b
  T_reducing: 477.5
  rho_reducing: 3921.000000000001
  gas_constant: 8.314472
  molar_mass: 0.11694962
  T_min: 169.68
  T_max: 500
  P_max: 400000000
  T_critical: 477.5
  P_critical: 4212000.0
  ideal:
    constant: -15.5074814985
    tau: 9.1871858933
    ln_tau: 3.0
    einstein:
      n: [6.8978, 7.8157, 3.2039]
      t: [1.05130890052356, 3.290052356020942, 9.63979057591623]
  residual:
    power:
      n: [1.1469, -3.6799, 1.3469, 0.083329, 0.00025137, 0.3272, 0.46946, -0.029829, -0.31621, -0.026219, -0.078043, -0.020498]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
