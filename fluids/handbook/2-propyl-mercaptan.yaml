name: 2-propyl-mercaptan
aliases: [2-propanethiol, propane-2-thiol]
formula: C3H8S
cas: 75-33-2
molar_mass: 76.16062 g/mol
Tc: 517 K
Pc: 47.5185 bar
Zc: 0.2808
omega: 0.21398
T_triple: 142.61 K
cp_ideal:
  formula: R*(2.97568 + 0.0276599*T + 1.28711e-05*T^2 - 3.49972e-08*T^3 + 1.59776e-11*T^4)
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
