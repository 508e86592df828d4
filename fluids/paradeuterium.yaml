name: paradeuterium
formula: D2
cas: 7782-39-0p
molar_mass: 4.0282 g/mol
Tc: 38.34 K
Pc: 16.7955 bar
Zc: 0.305789
omega: -0.136303
T_triple: 18.724 K
cp_ideal:
  formula: R*(2.59242 - 0.300819*einstein(56.2/T) + 0.379417*einstein(94.5/T) - 0.318584*einstein(159/T)
    + 0.362319*einstein(267/T) + 2.28895*einstein(450/T) - 2.33467*einstein(756/T) + 1.31254*einstein(1270/T)
    - 0.767957*einstein(2140/T) + 1.20266*einstein(3600/T))
  T_min: 18.724 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Richardson-JPCRD-2013
