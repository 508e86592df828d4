name: nitromethane
formula: CH3NO2
cas: 75-52-5
molar_mass: 61.04 g/mol
Tc: 588.2 K
Pc: 63.1 bar
Zc: 0.2231
omega: 0.34489
T_triple: 244.55 K
cp_ideal:
  formula: R*(4.64982 + 4.67193*einstein(1000/T) + 6.55969*einstein(2120/T) + 2.54344*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
