name: m-xylene
aliases: [meta-xylene, '1,3-dimethylbenzene']
formula: C8H10
cas: 108-38-3
molar_mass: 106.165 g/mol
Tc: 616.89 K
Pc: 35.34599 bar
Zc: 0.258587
omega: 0.326108
T_triple: 225.3 K
cp_ideal:
  formula: R*(8.9132 - 0.633251*einstein(676/T) + 22.974*einstein(1240/T) + 7.16933*einstein(2280/T)
    + 16.2119*einstein(4200/T))
  T_min: 225.3 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2012
