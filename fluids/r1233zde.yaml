name: R1233zd(E)
aliases: [C3H2ClF3, R1233zd, 'trans-1-chloro-3,3,3-trifluoropropene']
formula: C3H2ClF3
refrigerant: R1233zd(E)
cas: 102687-65-0
molar_mass: 130.4962 g/mol
Tc: 438.86 K
Pc: 35.82753 bar
Zc: 0.265085
omega: 0.303685
T_triple: 165.75 K
cp_ideal:
  formula: R*(3.29937 + 4.13314*einstein(497/T) + 11.4619*einstein(874/T) - 1.99065*einstein(1540/T)
    + 7.5219*einstein(2700/T))
  T_min: 165.75 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Akasaka-JPCRD-2022-R1233zdE
