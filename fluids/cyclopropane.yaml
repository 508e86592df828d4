name: cyclopropane
aliases: [cyclopro]
formula: C3H6
refrigerant: RC270
cas: 75-19-4
molar_mass: 42.081 g/mol
Tc: 398.6921 K
Pc: 56.05283 bar
Zc: 0.276468
omega: 0.128808
T_triple: 145.7 K
T_min: 273 K
cp_ideal:
  formula: R*(2.86341 - 0.00632199*T + 9.11931e-05*T^2 - 8.90877e-08*T^3)
  T_min: 273 K
  T_max: 473 K
source: CoolProp 8.1.0, equation Polt-CT-1992; triple point from the melting points in chemicals
  1.5.2
