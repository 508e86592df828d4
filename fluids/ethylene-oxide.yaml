name: ethylene-oxide
aliases: [C2H4O, oxirane]
formula: C2H4O
cas: 75-21-8
molar_mass: 44.05256 g/mol
Tc: 468.92 K
Pc: 73.04687 bar
Zc: 0.261293
omega: 0.210196
T_triple: 160.65 K
cp_ideal:
  formula: R*(-56.1283 + 87.4125*einstein(161/T) - 32.1748*einstein(359/T) + 7.84966*einstein(802/T)
    + 7.70206*einstein(1790/T) + 3.89277*einstein(4000/T))
  T_min: 160.65 K
  T_max: 1000 K
source: CoolProp 8.1.0, equation Thol-CES-2015,Thol-CES-2015-CORR,Thol-THESIS-2015
