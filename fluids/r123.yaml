name: R123
aliases: [C2HCl2F3, '2,2-dichloro-1,1,1-trifluoroethane']
formula: C2HCl2F3
refrigerant: R123
cas: 306-83-2
molar_mass: 152.931 g/mol
Tc: 456.83 K
Pc: 36.61805 bar
Zc: 0.268058
omega: 0.281933
T_triple: 166 K
cp_ideal:
  formula: R*(2.04602 + 0.048666*T - 5.58642e-05*T^2 + 2.8233e-08*T^3)
  T_min: 166 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Younglove-JPCRD-1994
