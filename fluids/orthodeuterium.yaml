name: orthodeuterium
formula: D2
cas: 7782-39-0o
molar_mass: 4.0282 g/mol
Tc: 38.34 K
Pc: 16.7955 bar
Zc: 0.305789
omega: -0.136303
T_triple: 18.724 K
cp_ideal:
  formula: R*(2.77429 - 1.31482*einstein(56.2/T) + 2.08884*einstein(85.2/T) - 1.95714*einstein(129/T)
    + 2.4784*einstein(196/T) + 5.04767*einstein(297/T) - 11.5596*einstein(450/T) + 9.25187*einstein(682/T)
    - 5.00747*einstein(1030/T) + 2.98559*einstein(1570/T) - 2.53177*einstein(2370/T) + 3.04593*einstein(3600/T))
  T_min: 18.724 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Richardson-JPCRD-2013
