name: RC318
aliases: [C4F8, octafluorocyclobutane]
formula: C4F8
refrigerant: RC318
cas: 115-25-3
molar_mass: 200.0312 g/mol
Tc: 388.371 K
Pc: 27.77531 bar
Zc: 0.277513
omega: 0.355458
T_triple: 233.35 K
cp_ideal:
  formula: R*(2.91105 + 0.069841*T - 6.09323e-05*T^2 + 1.85708e-08*T^3)
  T_min: 233.35 K
  T_max: 623 K
source: CoolProp 8.1.0, equation Platzer-BOOK-1990
