name: dodecane
aliases: [C12H26, nDodecane, C12]
formula: C12H26
cas: 112-40-3
molar_mass: 170.33484 g/mol
Tc: 658.1 K
Pc: 18.1757 bar
Zc: 0.249689
omega: 0.574318
T_triple: 263.6 K
cp_ideal:
  formula: R*(18.8467 + 18.8262*einstein(791/T) + 45.7973*einstein(1820/T) + 16.5324*einstein(4200/T))
  T_min: 263.6 K
  T_max: 700 K
source: CoolProp 8.1.0, equation Lemmon-EF-2004
