name: benzonitrile
aliases: [benzenecarbonitrile]
formula: C7H5N
cas: 100-47-0
molar_mass: 103.12 g/mol
Tc: 699.35 K
Pc: 42.15 bar
Zc: 0.2272
omega: 0.36743
T_triple: 260.35 K
cp_ideal:
  formula: R*(9.09451 + 26.275*einstein(1490/T) - 12.4443*einstein(2110/T) + 12.8866*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
