format: 1
name: propane
aliases: [C3H8]
formula: C3H8
refrigerant: R290
cas: 74-98-6
description: every key of a fluid
source: CoolProp
molar_mass: 44.096 g/mol
Tc: 369.89 K
Pc: 42.512 bar
Zc: 0.2765
omega: 0.1521
T_triple: 85.525 K
cp_ideal: {formula: R*(4 + 5*einstein(900/T)), T_min: 250 K, T_max: 400 K}
parameters:
  typed: {k: 2}
