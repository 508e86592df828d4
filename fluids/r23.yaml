name: R23
aliases: [CHF3, trifluoromethane, fluoroform]
formula: CHF3
refrigerant: R23
cas: 75-46-7
molar_mass: 70.01385 g/mol
Tc: 299.293 K
Pc: 48.31745 bar
Zc: 0.2582
omega: 0.262942
T_triple: 118.02 K
cp_ideal:
  formula: R*(3.77506 + 0.257451*einstein(236/T) + 0.48263*einstein(473/T) + 3.06753*einstein(948/T)
    + 4.62638*einstein(1900/T))
  T_min: 118.02 K
  T_max: 475 K
source: CoolProp 8.1.0, equation Penoncello-JPCRD-2003
