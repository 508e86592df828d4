name: heavy-water
aliases: [D2O, deuterium oxide]
formula: D2O
cas: 7789-20-0
molar_mass: 20.027508 g/mol
Tc: 643.847 K
Pc: 216.6183 bar
Zc: 0.227644
omega: 0.364219
T_triple: 276.969 K
cp_ideal:
  formula: R*(3.83973 + 0.000270343*T + 2.63229e-06*T^2 - 1.27658e-09*T^3)
  T_min: 276.969 K
  T_max: 825 K
source: CoolProp 8.1.0, equation Herrig-JPCRD-2019
