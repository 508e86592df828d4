name: D4
aliases: [C8H24O4Si4, Octamethylcyclotetrasiloxane]
formula: C8H24O4Si4
cas: 556-67-2
molar_mass: 296.61576 g/mol
Tc: 586.5 K
Pc: 13.47215 bar
Zc: 0.264729
omega: 0.598125
T_triple: 290.25 K
cp_ideal:
  formula: R*(39.6954 + 1.95409*einstein(871/T) + 58.5562*einstein(1760/T) + 2.10751*einstein(3560/T)
    - 2.65326*einstein(7200/T))
  T_min: 290.25 K
  T_max: 1200 K
source: CoolProp 8.1.0, equation Thol-JCED-2016-D4
