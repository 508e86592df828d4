name: vinyl-acetylene
aliases: [1-buten-3-yne, but-1-en-3-yne]
formula: C4H4
cas: 689-97-4
molar_mass: 52.07456 g/mol
Tc: 454 K
Pc: 48.8745 bar
Zc: 0.2654
omega: 0.1093
T_triple: 173.15 K
cp_ideal:
  formula: R*(0.712824 + 0.0347747*T - 2.84248e-05*T^2 + 9.6563e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
