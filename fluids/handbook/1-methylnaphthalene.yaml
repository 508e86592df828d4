name: 1-methylnaphthalene
formula: C11H10
cas: 90-12-0
molar_mass: 142.2 g/mol
Tc: 772 K
Pc: 36 bar
Zc: 0.2606
omega: 0.34426
T_triple: 242.65 K
cp_ideal:
  formula: R*(12.6962 + 41.9252*einstein(1490/T) - 17.7234*einstein(2110/T) + 21.3372*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
