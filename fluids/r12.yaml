name: R12
aliases: [CCl2F2, dichlorodifluoromethane]
formula: CCl2F2
refrigerant: R12
cas: 75-71-8
molar_mass: 120.913 g/mol
Tc: 385.12 K
Pc: 41.36166 bar
Zc: 0.276435
omega: 0.179485
T_triple: 116.099 K
cp_ideal:
  formula: R*(3.6658 + 2.39883*einstein(348/T) + 3.94478*einstein(726/T) + 3.00552*einstein(1510/T)
    + 0.335446*einstein(3150/T))
  T_min: 116.099 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Marx-BOOK-1992
