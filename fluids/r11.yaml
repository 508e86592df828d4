name: R11
aliases: [CCl3F, trichlorofluoromethane]
formula: CCl3F
refrigerant: R11
cas: 75-69-4
molar_mass: 137.368 g/mol
Tc: 471.11 K
Pc: 44.07638 bar
Zc: 0.279014
omega: 0.188751
T_triple: 162.68 K
cp_ideal:
  formula: R*(3.95278 + 6.19929*einstein(488/T) - 0.979804*einstein(781/T) + 3.96996*einstein(1250/T))
  T_min: 162.68 K
  T_max: 625 K
source: CoolProp 8.1.0, equation Jacobsen-FPE-1992
