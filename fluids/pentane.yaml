name: pentane
aliases: [nPentane]
formula: C5H12
refrigerant: R601
cas: 109-66-0
molar_mass: 72.14878 g/mol
Tc: 469.7 K
Pc: 33.67519 bar
Zc: 0.268628
omega: 0.251032
T_triple: 143.47 K
cp_ideal:
  formula: R*(5.57211 + 7.53672*einstein(287/T) - 3.93589*einstein(598/T) + 16.5915*einstein(1250/T)
    + 16.2012*einstein(2600/T))
  T_min: 143.47 K
  T_max: 650 K
source: CoolProp 8.1.0, equation Thol-FPE-2019-alkanes-pentane
