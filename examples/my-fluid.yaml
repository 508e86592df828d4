# A fluid. Only what the chosen model needs is required: Tc, Pc and omega for Peng-Robinson.
name: methane
aliases: [CH4, R50]
cas: 74-82-8
molar_mass: 16.043 g/mol
Tc: 190.564 K
Pc: 45.992 bar
Zc: 0.2863
omega: 0.0114
T_triple: 90.694 K
parameters:  # this fluid's own values, by model name
  my-rk: {L: 0.10675, M: 0.920161, N: 3.09674}
source: constants from CoolProp; L, M and N from Table 3 of Neau and others (2009)
