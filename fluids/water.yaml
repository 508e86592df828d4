name: water
aliases: [H2O, steam]
formula: H2O
refrigerant: R718
cas: 7732-18-5
molar_mass: 18.015268 g/mol
Tc: 647.096 K
Pc: 220.64 bar
Zc: 0.229438
omega: 0.344292
T_triple: 273.16 K
cp_ideal:
  formula: R*(3.99594 + 0.101162*einstein(1370/T) + 0.66596*einstein(2240/T) + 0.76049*einstein(3660/T)
    + 1.78541*einstein(6000/T))
  T_min: 273.16 K
  T_max: 2000 K
source: CoolProp 8.1.0, equation Wagner-JPCRD-2002
