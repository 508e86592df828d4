name: MD3M
aliases: [C12H36O4Si5, Dodecamethylpentasiloxane]
formula: C12H36O4Si5
cas: 141-63-9
molar_mass: 384.839 g/mol
Tc: 628 K
Pc: 9.539507 bar
Zc: 0.261
omega: 0.729627
T_triple: 192 K
cp_ideal:
  formula: R*(-30.2792 + 93.5372*einstein(384/T) + 26.9633*einstein(1020/T) + 61.0054*einstein(2690/T))
  T_min: 192 K
  T_max: 673 K
source: CoolProp 8.1.0, equation Thol-FPE-2019-siloxanes
