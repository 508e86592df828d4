name: R245fa
aliases: ['1,1,1,3,3-pentafluoropropane']
formula: C3H3F5
refrigerant: R245fa
cas: 460-73-1
molar_mass: 134.04794 g/mol
Tc: 427.01 K
Pc: 36.50995 bar
Zc: 0.265457
omega: 0.37834
T_triple: 171.05 K
cp_ideal:
  formula: R*(7.09561 + 4.53099*einstein(513/T) + 9.52887*einstein(1160/T) + 12.4928*einstein(2640/T))
  T_min: 171.05 K
  T_max: 440 K
source: CoolProp 8.1.0, equation Akasaka-JPCRD-2015-R245fa
