name: trichloroethylene
aliases: [TCE, trichloroethene, '1,1,2-tris(chloranyl)ethene']
formula: C2HCl3
refrigerant: R1120
cas: 79-01-6
molar_mass: 131.39 g/mol
Tc: 571.05 K
Pc: 49.1 bar
Zc: 0.2649
omega: 0.20671
T_triple: 188.25 K
cp_ideal:
  formula: R*(5.47503 + 4.50675*einstein(600/T) + 4.00087*einstein(1340/T) + 1.7827*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
