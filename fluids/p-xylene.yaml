name: p-xylene
aliases: [para-xylene, '1,4-dimethylbenzene']
formula: C8H10
cas: 106-42-3
molar_mass: 106.165 g/mol
Tc: 616.168 K
Pc: 35.31521 bar
Zc: 0.255885
omega: 0.324034
T_triple: 286.4 K
cp_ideal:
  formula: R*(6.6028 + 13.7514*einstein(859/T) + 20.0671*einstein(1900/T) + 12.564*einstein(4200/T))
  T_min: 286.4 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2012
