name: methylcyclohexane
aliases: [MCH]
formula: C7H14
cas: 108-87-2
molar_mass: 98.19 g/mol
Tc: 572.15 K
Pc: 34.71 bar
Zc: 0.2683
omega: 0.23649
T_triple: 146.55 K
cp_ideal:
  formula: R*(8.49353 - 2.76914*einstein(440/T) + 18.9703*einstein(935/T) + 23.4756*einstein(1990/T)
    + 12.8327*einstein(4230/T) - 4.13949*einstein(9000/T))
  T_min: 146.55 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
