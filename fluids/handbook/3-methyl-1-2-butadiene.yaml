name: 3-methyl-1,2-butadiene
aliases: ['1,1-dimethylallene', '3-methylbuta-1,2-diene']
formula: C5H8
cas: 598-25-4
molar_mass: 68.11702 g/mol
Tc: 490 K
Pc: 38.3103 bar
Zc: 0.2736
omega: 0.18756
T_triple: 159.53 K
cp_ideal:
  formula: R*(6.70274 + 2.95536*einstein(479/T) + 7.17143*einstein(997/T) + 11.4166*einstein(2080/T)
    + 7.51839*einstein(4320/T) + 1.08341*einstein(9000/T))
  T_min: 159.53 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
