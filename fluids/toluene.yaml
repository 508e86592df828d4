name: toluene
aliases: [C7H8, methylbenzene]
formula: C7H8
cas: 108-88-3
molar_mass: 92.13842 g/mol
Tc: 591.7491 K
Pc: 41.26347 bar
Zc: 0.26465
omega: 0.265728
T_triple: 178 K
cp_ideal:
  formula: R*(1.94593 + 6.518*einstein(356/T) + 1.62603*einstein(708/T) + 18.0229*einstein(1410/T)
    + 10.961*einstein(2800/T))
  T_min: 178 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
