name: propylene
aliases: [propylen, propene]
formula: C3H6
refrigerant: R1270
cas: 115-07-1
molar_mass: 42.07974 g/mol
Tc: 364.211 K
Pc: 45.54993 bar
Zc: 0.275644
omega: 0.146063
T_triple: 87.953 K
cp_ideal:
  formula: R*(3.89022 + 1.21517*einstein(264/T) + 0.570392*einstein(502/T) + 3.43556*einstein(954/T)
    + 8.18847*einstein(1810/T) + 5.11122*einstein(3450/T))
  T_min: 87.953 K
  T_max: 575 K
source: CoolProp 8.1.0, equation Lemmon-PROPYLENE-2013
