name: R1132a
aliases: [HFO-1132a, VinylideneFluoride, '1,1-difluoroethene']
formula: C2H2F2
refrigerant: R1132a
cas: 75-38-7
molar_mass: 64.0340864 g/mol
Tc: 302.62 K
Pc: 44.60494 bar
Zc: 0.272314
omega: 0.177024
T_triple: 111 K
cp_ideal:
  formula: R*(4.50763 - 0.86855*einstein(222/T) + 2.65697*einstein(596/T) + 9.60292*einstein(1600/T))
  T_min: 111 K
  T_max: 400 K
source: CoolProp 8.1.0, equation Akasaka-IJT-2026-R1132a
