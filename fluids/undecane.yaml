name: undecane
aliases: [C11H24, n-undecane, C11]
formula: C11H24
cas: 1120-21-4
molar_mass: 156.30826 g/mol
Tc: 638.8 K
Pc: 19.9043 bar
Zc: 0.24738
omega: 0.539044
T_triple: 247.541 K
cp_ideal:
  formula: R*(17.9885 + 14.1438*einstein(743/T) + 44.1637*einstein(1770/T) + 15.7252*einstein(4200/T))
  T_min: 247.541 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Aleksandrov-TE-2011
