name: R245ca
aliases: ['1,1,2,2,3-pentafluoropropane']
formula: C3H3F5
refrigerant: R245ca
cas: 679-86-7
molar_mass: 134.04794 g/mol
Tc: 447.57 K
Pc: 39.4074 bar
Zc: 0.270145
omega: 0.354565
T_triple: 196 K
cp_ideal:
  formula: R*(13.4611 - 9.87262*einstein(392/T) + 16.5038*einstein(840/T) + 6.98749*einstein(1800/T))
  T_min: 196 K
  T_max: 450 K
source: CoolProp 8.1.0, equation Zhou-IJT-2016-R245ca
