name: iodine
aliases: [molecular iodine]
formula: I2
cas: 7553-56-2
molar_mass: 253.8 g/mol
Tc: 819.15 K
Pc: 116.54 bar
Zc: 0.2653
omega: 0.11184
T_triple: 386.85 K
cp_ideal:
  formula: R*(4.1285 + 0.4283*einstein(600/T) + 0.641434*einstein(6600/T))
  T_min: 200 K
  T_max: 1100 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
