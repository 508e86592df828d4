name: hydrogen-cyanide
aliases: [hydrocyanic acid, methanenitrile]
formula: CHN
cas: 74-90-8
molar_mass: 27.02 g/mol
Tc: 456.65 K
Pc: 53.9 bar
Zc: 0.1977
omega: 0.41008
T_triple: 259.85 K
cp_ideal:
  formula: R*(3.41163 + 1.76828*einstein(894/T) + 1.14926*einstein(2320/T) + 2.6671*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
