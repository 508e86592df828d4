name: biphenyl
aliases: [diphenyl, '1,1''-biphenyl']
formula: C12H10
cas: 92-52-4
molar_mass: 154.21 g/mol
Tc: 789 K
Pc: 38.5 bar
Zc: 0.2919
omega: 0.36565
T_triple: 342.35 K
cp_ideal:
  formula: R*(6.94644 + 10.2336*einstein(600/T) + 31.5958*einstein(1480/T) + 13.8199*einstein(3650/T)
    + 0.418437*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
