name: tridecane
aliases: [n-tridecane]
formula: C13H28
cas: 629-50-5
molar_mass: 184.37 g/mol
Tc: 675.05 K
Pc: 16.8 bar
Zc: 0.2319
omega: 0.61809
T_triple: 267.85 K
cp_ideal:
  formula: R*(24.573 + 10.6168*einstein(1000/T) + 34.427*einstein(1440/T) + 12.0199*einstein(2080/T)
    + 20.2347*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
