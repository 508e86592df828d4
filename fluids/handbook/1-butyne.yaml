name: 1-butyne
aliases: [but-1-yne]
formula: C4H6
cas: 107-00-6
molar_mass: 54.09 g/mol
Tc: 440 K
Pc: 46 bar
Zc: 0.2616
omega: 0.24712
T_triple: 147.35 K
cp_ideal:
  formula: R*(5.20612 + 6.08726*einstein(737/T) + 9.77251*einstein(1820/T) + 6.74676*einstein(4500/T))
  T_min: 147.35 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
