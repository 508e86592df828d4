name: R143a
aliases: [C2H3F3, '1,1,1-trifluoroethane']
formula: C2H3F3
refrigerant: R143a
cas: 420-46-2
molar_mass: 84.041 g/mol
Tc: 345.857 K
Pc: 37.61818 bar
Zc: 0.255082
omega: 0.261584
T_triple: 161.34 K
cp_ideal:
  formula: R*(2.22931 + 0.024735*T + 8.13207e-06*T^2 - 4.35699e-08*T^3 + 2.76065e-11*T^4)
  T_min: 161.34 K
  T_max: 650 K
source: CoolProp 8.1.0, equation LemmonJacobsen-JPCRD-2000
