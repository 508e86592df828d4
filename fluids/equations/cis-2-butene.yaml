# In SI units
name: cis-2-butene-reference
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
theory: reference
coefficients:
  fluid: cis-2-butene
  T_reducing: 435.75
  rho_reducing: 4244
  gas_constant: 8.314472
  molar_mass: 0.05610631999999999
  T_min: 134.3
  T_max: 525
  P_max: 50000000
  T_critical: 435.75
  P_critical: 4225500.0
  ideal:
    constant: 0.2591542
    tau: 2.4189888
    ln_tau: 2.9687
    einstein:
      n: [3.2375, 7.0437, 11.414, 7.3722]
      t: [0.5691336775674125, 2.714859437751004, 4.800917957544463, 10.09064830751578]
  residual:
    power:
      n: [0.77827, -2.8064, 1.003, 0.013762, 0.085514, 0.00021268, 0.22962, -0.072442, -0.23722, -0.074071, -0.026547, 0.012032]
      d: [1, 1, 1, 2, 3, 7, 2, 5, 1, 4, 3, 4]
      t: [0.12, 1.3, 1.74, 2.1, 0.28, 0.69, 0.75, 2, 4.4, 4.7, 15, 14]
      l: [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3]
