name: 1-pentene
aliases: [pent-1-ene]
formula: C5H10
cas: 109-67-1
molar_mass: 70.14 g/mol
Tc: 464.75 K
Pc: 35.6 bar
Zc: 0.275
omega: 0.23737
T_triple: 108.05 K
cp_ideal:
  formula: R*(12.8486 - 8.40089*einstein(600/T) + 19.2099*einstein(1180/T) + 9.21722*einstein(2320/T)
    + 8.19241*einstein(4570/T) - 0.917657*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: VDI Heat Atlas (PPDS correlations), and TRC for cp_ideal, through chemicals 1.5.2
