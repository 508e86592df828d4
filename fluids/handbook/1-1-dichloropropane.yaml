name: 1,1-dichloropropane
aliases: ['1,1-bis(chloranyl)propane']
formula: C3H6Cl2
cas: 78-99-9
molar_mass: 112.9857 g/mol
Tc: 560 K
Pc: 42.394 bar
Zc: 0.265
omega: 0.25287
T_triple: 200 K
cp_ideal:
  formula: R*(7.83994 + 8.8296*einstein(1000/T) + 8.82217*einstein(2120/T) + 4.31136*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
