name: propane
aliases: [C3H8, n-propane]
formula: C3H8
refrigerant: R290
cas: 74-98-6
molar_mass: 44.09562 g/mol
Tc: 369.89 K
Pc: 42.51165 bar
Zc: 0.276459
omega: 0.152144
T_triple: 85.525 K
cp_ideal:
  formula: R*(4.0114 + 0.360269*einstein(257/T) + 3.13381*einstein(442/T) - 0.684286*einstein(762/T)
    + 8.25493*einstein(1310/T) + 8.29684*einstein(2260/T) + 2.96179*einstein(3900/T))
  T_min: 85.525 K
  T_max: 650 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2009
