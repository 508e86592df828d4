name: sulfuryl-chloride
aliases: [sulfuryl dichloride]
formula: Cl2O2S
cas: 7791-25-5
molar_mass: 134.97 g/mol
Tc: 545.05 K
Pc: 46.1 bar
Zc: 0.238
omega: 0.17628
T_triple: 219.05 K
cp_ideal:
  formula: R*(6.65553 + 5.1543*einstein(894/T) + 1.29844*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
