name: R124
aliases: [C2HClF4, '2-chloro-1,1,1,2-tetrafluoroethane']
formula: C2HClF4
refrigerant: R124
cas: 2837-89-0
molar_mass: 136.4762 g/mol
Tc: 395.428 K
Pc: 36.24483 bar
Zc: 0.269006
omega: 0.288088
T_triple: 74 K
T_min: 120 K
cp_ideal:
  formula: R*(3.17564 + 0.0373762*T - 3.35257e-05*T^2 + 2.16429e-08*T^3)
  T_min: 120 K
  T_max: 470 K
source: CoolProp 8.1.0, equation deVries-ICR-1995; triple point from the melting points in chemicals
  1.5.2
