name: benzene
aliases: [C6H6]
formula: C6H6
cas: 71-43-2
molar_mass: 78.1118 g/mol
Tc: 562.0197 K
Pc: 49.06289 bar
Zc: 0.269078
omega: 0.210838
T_triple: 278.674 K
cp_ideal:
  formula: R*(7.18134 - 3.67933*einstein(557/T) + 20.316*einstein(1270/T) + 7.0878*einstein(2900/T))
  T_min: 278.674 K
  T_max: 725 K
source: CoolProp 8.1.0, equation Thol-HTHP-2012
