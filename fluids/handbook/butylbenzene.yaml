name: butylbenzene
formula: C10H14
cas: 104-51-8
molar_mass: 134.22 g/mol
Tc: 660.5 K
Pc: 28.9 bar
Zc: 0.2616
omega: 0.39362
T_triple: 185.25 K
cp_ideal:
  formula: R*(12.5403 + 12.9635*einstein(1000/T) + 23.0635*einstein(1650/T) + 9.72287*einstein(2730/T)
    + 9.9414*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
