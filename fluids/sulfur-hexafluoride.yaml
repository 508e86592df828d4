name: sulfur-hexafluoride
aliases: [F6S, SF6, sulphur hexafluoride]
formula: F6S
cas: 2551-62-4
molar_mass: 146.055419 g/mol
Tc: 318.7232 K
Pc: 37.54983 bar
Zc: 0.278804
omega: 0.218455
T_triple: 223.555 K
cp_ideal:
  formula: R*(3.99402 + 9.08865*einstein(671/T) + 5.92855*einstein(1250/T))
  T_min: 223.555 K
  T_max: 625 K
source: CoolProp 8.1.0, equation Guder-JPCRD-2009
