name: pentachloroethane
aliases: ['1,1,1,2,2-pentakis(chloranyl)ethane']
formula: C2HCl5
cas: 76-01-7
molar_mass: 202.29 g/mol
Tc: 646 K
Pc: 34.8 bar
Zc: 0.2392
omega: 0.33668
T_triple: 244.15 K
cp_ideal:
  formula: R*(9.93622 + 10.252*einstein(1000/T) - 0.733939*einstein(1650/T) + 2.51659*einstein(2730/T)
    + 0.123397*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
