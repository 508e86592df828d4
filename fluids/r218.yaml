name: R218
aliases: [C3F8, octafluoropropane, perfluoropropane]
formula: C3F8
refrigerant: R218
cas: 76-19-7
molar_mass: 188.01933 g/mol
Tc: 345.02 K
Pc: 26.40206 bar
Zc: 0.275561
omega: 0.317198
T_triple: 125.45 K
cp_ideal:
  formula: R*(3.83065 + 11.0565*einstein(376/T) + 3.19623*einstein(720/T) + 10.4102*einstein(1380/T)
    + 3.61818*einstein(2640/T))
  T_min: 125.45 K
  T_max: 440 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
