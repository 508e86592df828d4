name: carbon-tetrachloride
aliases: [tetrachloromethane, tetrakis(chloranyl)methane]
formula: CCl4
refrigerant: R10
cas: 56-23-5
molar_mass: 153.82 g/mol
Tc: 556.35 K
Pc: 45.6 bar
Zc: 0.2722
omega: 0.19262
T_triple: 250.25 K
cp_ideal:
  formula: R*(5.45053 + 5.77165*einstein(600/T) + 1.84699*einstein(1340/T) - 0.0662839*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
