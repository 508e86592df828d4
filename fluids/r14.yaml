name: R14
aliases: [CF4, tetrafluoromethane, carbon tetrafluoride]
formula: CF4
refrigerant: R14
cas: 75-73-0
molar_mass: 88.0046 g/mol
Tc: 227.3962 K
Pc: 37.62456 bar
Zc: 0.27932
omega: 0.181966
T_triple: 89.54 K
T_min: 120 K
cp_ideal:
  formula: R*(3.94631 - 0.00885818*T + 0.000139389*T^2 - 3.00545e-07*T^3 + 2.05029e-10*T^4)
  T_min: 120 K
  T_max: 623 K
source: CoolProp 8.1.0, equation Platzer-BOOK-1990; triple point from the melting points in
  chemicals 1.5.2
