name: R13I1
aliases: [CF3I, trifluoroiodomethane]
formula: CF3I
refrigerant: R13I1
cas: 2314-97-8
molar_mass: 195.9104 g/mol
Tc: 396.4397 K
Pc: 39.52545 bar
Zc: 0.270647
omega: 0.176182
T_triple: 120 K
cp_ideal:
  formula: R*(3.90068 + 3.6278*einstein(600/T) + 3.37852*einstein(869/T) - 0.711434*einstein(1260/T))
  T_min: 120 K
  T_max: 420 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2016-365227
