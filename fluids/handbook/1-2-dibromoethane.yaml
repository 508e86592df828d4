name: 1,2-dibromoethane
aliases: ['1,2-bis(bromanyl)ethane']
formula: C2H4Br2
cas: 106-93-4
molar_mass: 187.87 g/mol
Tc: 650.2 K
Pc: 54.77 bar
Zc: 0.2651
omega: 0.21227
T_triple: 282.95 K
cp_ideal:
  formula: R*(7.53966 + 1.89409*einstein(596/T) + 8.66069*einstein(1540/T) + 4.84531*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
