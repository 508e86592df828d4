name: acetaldehyde
aliases: [ethanal]
formula: C2H4O
cas: 75-07-0
molar_mass: 44.05 g/mol
Tc: 466.05 K
Pc: 55.5 bar
Zc: 0.2206
omega: 0.26101
T_triple: 150.15 K
cp_ideal:
  formula: R*(4.95652 + 1.13712*einstein(751/T) + 4.18039*einstein(1360/T) + 5.37783*einstein(2480/T)
    + 2.64273*einstein(4500/T))
  T_min: 150.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
