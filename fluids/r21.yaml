name: R21
aliases: [CHCl2F, dichlorofluoromethane]
formula: CHCl2F
refrigerant: R21
cas: 75-43-4
molar_mass: 102.9227 g/mol
Tc: 452.7202 K
Pc: 52.88505 bar
Zc: 0.276594
omega: 0.203759
T_triple: 142.8 K
T_min: 200 K
cp_ideal:
  formula: R*(2.63863 + 0.0194329*T - 1.22724e-05*T^2)
  T_min: 200 K
  T_max: 473 K
source: CoolProp 8.1.0, equation Platzer-BOOK-1990; triple point from the melting points in
  chemicals 1.5.2
