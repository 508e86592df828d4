name: ammonia
aliases: [H3N, NH3]
formula: H3N
refrigerant: R717
cas: 7664-41-7
molar_mass: 17.03052 g/mol
Tc: 405.56 K
Pc: 113.6339 bar
Zc: 0.246051
omega: 0.25569
T_triple: 195.495 K
cp_ideal:
  formula: R*(4.23085 - 0.6942*einstein(586/T) + 1.49178*einstein(1140/T) + 1.72902*einstein(2230/T)
    + 2.81823*einstein(4350/T))
  T_min: 195.495 K
  T_max: 725 K
source: CoolProp 8.1.0, equation Gao-JPCRD-2023
