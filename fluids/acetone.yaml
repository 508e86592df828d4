name: acetone
aliases: [C3H6O, propanone, 2-propanone]
formula: C3H6O
cas: 67-64-1
molar_mass: 58.07914 g/mol
Tc: 508.1 K
Pc: 46.92417 bar
Zc: 0.236334
omega: 0.306398
T_triple: 178.5 K
cp_ideal:
  formula: R*(-93.1612 + 139.176*einstein(178/T) - 45.4976*einstein(412/T) + 12.3012*einstein(952/T)
    + 9.47086*einstein(2200/T))
  T_min: 178.5 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
