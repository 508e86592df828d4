name: cyanogen
aliases: [ethanedinitrile]
formula: C2N2
cas: 460-19-5
molar_mass: 52.04 g/mol
Tc: 400.15 K
Pc: 59.78 bar
Zc: 0.3502
omega: 0.27881
T_triple: 245.25 K
cp_ideal:
  formula: R*(5.46382 + 2.73047*einstein(894/T) + 1.44377*einstein(2320/T) + 2.7268*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
