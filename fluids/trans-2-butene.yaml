name: trans-2-butene
aliases: [T2BUTENE]
formula: C4H8
cas: 624-64-6
molar_mass: 56.10632 g/mol
Tc: 428.6105 K
Pc: 40.19095 bar
Zc: 0.2677
omega: 0.209186
T_triple: 167.6 K
cp_ideal:
  formula: R*(5.94479 + 3.20865*einstein(503/T) + 1.38334*einstein(927/T) + 12.7218*einstein(1710/T)
    + 3.81371*einstein(3150/T))
  T_min: 167.6 K
  T_max: 525 K
source: CoolProp 8.1.0, equation Lemmon-FPE-2005
