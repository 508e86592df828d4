name: hydrogen-fluoride
formula: FH
cas: 7664-39-3
molar_mass: 20.01 g/mol
Tc: 461.15 K
Pc: 64.8 bar
Zc: 0.1166
omega: 0.37678
T_triple: 189.75 K
cp_ideal:
  formula: R*(3.45497 + 0.0582715*einstein(380/T) + 1.22869*einstein(6000/T))
  T_min: 189.75 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
