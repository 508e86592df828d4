name: methyl-propyl-ether
aliases: [1-methoxypropane]
formula: C4H10O
cas: 557-17-5
molar_mass: 74.12 g/mol
Tc: 476.3 K
Pc: 38.01 bar
Zc: 0.2645
omega: 0.27665
T_triple: 133.95 K
cp_ideal:
  formula: R*(7.92912 + 10.4019*einstein(894/T) + 16.7234*einstein(2320/T) + 10.2084*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
