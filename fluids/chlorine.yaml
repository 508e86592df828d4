name: chlorine
aliases: [Cl2]
formula: Cl2
cas: 7782-50-5
molar_mass: 70.906 g/mol
Tc: 416.8654 K
Pc: 76.42374 bar
Zc: 0.277358
omega: 0.069978
T_triple: 172.1712 K
cp_ideal:
  formula: R*(3.51255 + 1.33771*einstein(861/T) - 0.477455*einstein(1160/T) + 0.184656*einstein(1580/T))
  T_min: 172.1712 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Thol-AICHE-2021
