name: cyclopentane
aliases: [C5H10, cyclopen]
formula: C5H10
cas: 287-92-3
molar_mass: 70.1329 g/mol
Tc: 511.7201 K
Pc: 45.82766 bar
Zc: 0.274772
omega: 0.201929
T_triple: 179.7 K
cp_ideal:
  formula: R*(8.13327 - 0.0621104*T + 0.00037092*T^2 - 5.6309e-07*T^3 + 2.99877e-10*T^4)
  T_min: 179.7 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Gedanitz-JCED-2015
