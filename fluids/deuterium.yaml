name: deuterium
aliases: [D2]
formula: D2
cas: 7782-39-0
molar_mass: 4.0282 g/mol
Tc: 38.34 K
Pc: 16.7955 bar
Zc: 0.305789
omega: -0.136303
T_triple: 18.724 K
cp_ideal:
  formula: R*(2.78754 - 1.37533*einstein(56.2/T) + 2.16849*einstein(85.2/T) - 1.96885*einstein(129/T)
    + 2.16103*einstein(196/T) + 2.94924*einstein(297/T) - 6.33818*einstein(450/T) + 4.89376*einstein(682/T)
    - 2.71313*einstein(1030/T) + 1.61524*einstein(1570/T) - 1.22411*einstein(2370/T) + 1.58516*einstein(3600/T))
  T_min: 18.724 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Richardson-JPCRD-2013
