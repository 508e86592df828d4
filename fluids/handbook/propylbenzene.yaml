name: propylbenzene
formula: C9H12
cas: 103-65-1
molar_mass: 120.19 g/mol
Tc: 638.35 K
Pc: 31.96 bar
Zc: 0.2641
omega: 0.34402
T_triple: 173.55 K
cp_ideal:
  formula: R*(9.61181 + 11.6211*einstein(868/T) + 5.75632*einstein(1310/T) + 23.0595*einstein(1980/T)
    - 1.97351*einstein(2980/T) + 10.5827*einstein(4500/T))
  T_min: 173.55 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
