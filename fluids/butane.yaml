name: butane
aliases: [nButane]
formula: C4H10
refrigerant: R600
cas: 106-97-8
molar_mass: 58.1222 g/mol
Tc: 425.125 K
Pc: 37.96 bar
Zc: 0.273768
omega: 0.20081
T_triple: 134.895 K
cp_ideal:
  formula: R*(4.39387 + 8.14132*einstein(405/T) - 5.26337*einstein(692/T) + 10.5741*einstein(1180/T)
    + 11.1115*einstein(2020/T) + 3.95656*einstein(3450/T))
  T_min: 134.895 K
  T_max: 575 K
source: CoolProp 8.1.0, equation Buecker-JPCRD-2006B
