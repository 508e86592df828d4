name: dimethyl-carbonate
aliases: [C3H6O3, DMC]
formula: C3H6O3
cas: 616-38-6
molar_mass: 90.0779 g/mol
Tc: 557 K
Pc: 49.08755 bar
Zc: 0.264983
omega: 0.34613
T_triple: 277.06 K
cp_ideal:
  formula: R*(10.6294 + 5.69223*einstein(1390/T) + 11.7324*einstein(1800/T))
  T_min: 277.06 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Zhou-JPCRD-2011
