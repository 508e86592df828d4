name: tetrachloroethylene
aliases: [perchloroethylene, PCE, tetrachloroethene, '1,1,2,2-tetrakis(chloranyl)ethene']
formula: C2Cl4
cas: 127-18-4
molar_mass: 165.83 g/mol
Tc: 620.05 K
Pc: 44.9 bar
Zc: 0.2159
omega: 0.212
T_triple: 250.75 K
cp_ideal:
  formula: R*(6.88396 + 5.19895*einstein(600/T) + 3.33435*einstein(1340/T) + 0.641931*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
