name: bromine
aliases: [molecular bromine]
formula: Br2
cas: 7726-95-6
molar_mass: 159.808 g/mol
Tc: 584.15 K
Pc: 102.759 bar
Zc: 0.2856
omega: 0.12798
T_triple: 265.85 K
cp_ideal:
  formula: R*(3.78379 + 0.76634*einstein(600/T) + 0.781911*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
