name: R125
aliases: [C2HF5, pentafluoroethane]
formula: C2HF5
refrigerant: R125
cas: 354-33-6
molar_mass: 120.0214 g/mol
Tc: 339.1773 K
Pc: 36.18276 bar
Zc: 0.268563
omega: 0.305243
T_triple: 172.52 K
cp_ideal:
  formula: R*(2.93546 + 0.03304*T - 1.42761e-05*T^2 - 5.93492e-09*T^3)
  T_min: 172.52 K
  T_max: 500 K
source: CoolProp 8.1.0, equation Lemmon-JPCRD-2005
