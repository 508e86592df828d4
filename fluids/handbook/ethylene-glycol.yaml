name: ethylene-glycol
aliases: [monoethylene glycol, MEG, EG, '1,2-ethanediol', 'ethane-1,2-diol']
formula: C2H6O2
cas: 107-21-1
molar_mass: 62.07 g/mol
Tc: 719.15 K
Pc: 82 bar
Zc: 0.2619
omega: 0.5131
T_triple: 260.05 K
cp_ideal:
  formula: R*(7.58803 + 14.8504*einstein(1490/T) - 5.49061*einstein(2110/T) + 9.052*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
