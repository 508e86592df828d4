name: hexane
aliases: [nHexane]
formula: C6H14
cas: 110-54-3
molar_mass: 86.17536 g/mol
Tc: 507.82 K
Pc: 30.44115 bar
Zc: 0.266457
omega: 0.300319
T_triple: 177.83 K
cp_ideal:
  formula: R*(10.1483 + 6.84738*einstein(533/T) - 7.62343*einstein(860/T) + 26.6462*einstein(1390/T)
    + 4.16271*einstein(2230/T) + 10.7378*einstein(3600/T))
  T_min: 177.83 K
  T_max: 600 K
source: CoolProp 8.1.0, equation Thol-FPE-2019-alkanes-hexane
