# In SI units
name: r41-reference
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
theory: reference
coefficients:
  fluid: r41
  T_reducing: 317.28
  rho_reducing: 9300
  gas_constant: 8.314472
  molar_mass: 0.03403291999999999
  T_min: 129.82
  T_max: 425
  P_max: 70000000
  T_critical: 317.28000000000003
  P_critical: 5897000.0
  ideal:
    constant: -4.866121518741791
    tau: 4.249245536695425
    ln_tau: 3.0
    powers:
      n: [-0.0268688568]
      t: [-1]
    einstein:
      n: [5.6936, 2.9351]
      t: [5.802445789208271, 13.33837619768028]
  residual:
    power:
      n: [0.85316, -2.6366, 0.69129, 0.054681, 0.00012796, -0.37093, 0.3392, -0.0017413, -0.095417, -0.078852, -0.030729, -0.011497]
      d: [1, 1, 1, 3, 7, 1, 2, 5, 1, 1, 4, 2]
      t: [0.25, 1.25, 1.5, 0.25, 0.875, 2.375, 2, 2.125, 3.5, 6.5, 4.75, 12.5]
      l: [0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3]
