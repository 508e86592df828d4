name: formaldehyde
aliases: [methanal]
formula: CH2O
cas: 50-00-0
molar_mass: 30.03 g/mol
Tc: 408.05 K
Pc: 65.9 bar
Zc: 0.2235
omega: 0.28131
T_triple: 181.15 K
cp_ideal:
  formula: R*(4.05264 - 0.37679*einstein(906/T) + 2.36542*einstein(1550/T) + 2.52129*einstein(2640/T)
    + 1.52032*einstein(4500/T))
  T_min: 181.15 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
