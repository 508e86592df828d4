name: 2-methyl-1-butene
aliases: [2-methylbut-1-ene]
formula: C5H10
cas: 563-46-2
molar_mass: 70.1329 g/mol
Tc: 465 K
Pc: 34.6533 bar
Zc: 0.2617
omega: 0.23636
T_triple: 135.58 K
cp_ideal:
  formula: R*(9.64488 + 15.5094*einstein(1360/T) + 8.20371*einstein(2480/T) + 8.27414*einstein(4500/T))
  T_min: 273 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
