name: R22
aliases: [CHClF2, chlorodifluoromethane]
formula: CHClF2
refrigerant: R22
cas: 75-45-6
molar_mass: 86.468 g/mol
Tc: 369.295 K
Pc: 49.9 bar
Zc: 0.268255
omega: 0.220819
T_triple: 115.73 K
cp_ideal:
  formula: R*(3.797 + 0.898606*einstein(347/T) + 2.48575*einstein(735/T) + 4.19727*einstein(1560/T)
    + 2.1461*einstein(3300/T))
  T_min: 115.73 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Kamei-IJT-1995
