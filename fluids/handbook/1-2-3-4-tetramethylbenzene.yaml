name: 1,2,3,4-tetramethylbenzene
formula: C10H14
cas: 488-23-3
molar_mass: 134.22 g/mol
Tc: 693 K
Pc: 31.1 bar
Zc: 0.256
omega: 0.41797
T_triple: 266.85 K
cp_ideal:
  formula: R*(11.1064 + 22.1228*einstein(894/T) + 26.0002*einstein(2320/T) + 14.905*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
