name: R114
aliases: [C2Cl2F4, '1,2-dichlorotetrafluoroethane']
formula: C2Cl2F4
refrigerant: R114
cas: 76-14-2
molar_mass: 170.921 g/mol
Tc: 420.6077 K
Pc: 33.52482 bar
Zc: 0.285833
omega: 0.246857
T_triple: 180.63 K
T_min: 273.15 K
cp_ideal:
  formula: R*(3.49736 + 0.0505319*T - 5.69248e-05*T^2 + 2.59864e-08*T^3)
  T_min: 273.15 K
  T_max: 507 K
source: CoolProp 8.1.0, equation Platzer-BOOK-1990; triple point from the melting points in
  chemicals 1.5.2
