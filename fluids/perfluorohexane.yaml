name: perfluorohexane
aliases: [C6F14, n-Perfluorohexane]
formula: C6F14
cas: 355-42-0
molar_mass: 338.042 g/mol
Tc: 448 K
Pc: 17.41581 bar
Zc: 0.256194
omega: 0.496829
T_triple: 187.07 K
cp_ideal:
  formula: R*(15.2484 + 16.395*einstein(561/T) + 19.2677*einstein(1230/T) + 6.23004*einstein(2700/T))
  T_min: 187.07 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Gao-2022-CxFy
