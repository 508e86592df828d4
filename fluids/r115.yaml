name: R115
aliases: [C2ClF5, chloropentafluoroethane]
formula: C2ClF5
refrigerant: R115
cas: 76-15-3
molar_mass: 154.466416 g/mol
Tc: 353.102 K
Pc: 31.29171 bar
Zc: 0.267803
omega: 0.24843
T_triple: 173.57 K
cp_ideal:
  formula: R*(8.28227 - 0.0123663*T + 0.000185947*T^2 - 3.65018e-07*T^3 + 2.27111e-10*T^4)
  T_min: 173.57 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
