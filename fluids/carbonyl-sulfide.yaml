name: carbonyl-sulfide
aliases: [COS, carbonyl sulphide]
formula: COS
cas: 463-58-1
molar_mass: 60.0751 g/mol
Tc: 378.7703 K
Pc: 63.688 bar
Zc: 0.272922
omega: 0.097697
T_triple: 134.3 K
cp_ideal:
  formula: R*(3.42549 + 0.299762*einstein(403/T) + 2.38392*einstein(859/T) + 0.735631*einstein(1830/T)
    + 1.17685*einstein(3900/T))
  T_min: 134.3 K
  T_max: 650 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
