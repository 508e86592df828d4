name: isohexane
aliases: [2-methylpentane, ihexane]
formula: C6H14
cas: 107-83-5
molar_mass: 86.17536 g/mol
Tc: 497.7009 K
Pc: 30.42659 bar
Zc: 0.270824
omega: 0.280052
T_triple: 119.6 K
cp_ideal:
  formula: R*(4.75701 + 7.52763*einstein(359/T) - 0.584403*einstein(625/T) + 14.1132*einstein(1090/T)
    + 12.8885*einstein(1890/T) + 15.7195*einstein(3300/T))
  T_min: 119.6 K
  T_max: 550 K
source: CoolProp 8.1.0, equation Lemmon-JCED-2006
