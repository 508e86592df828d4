name: 1-hexyne
aliases: [hex-1-yne]
formula: C6H10
cas: 693-02-7
molar_mass: 82.1436 g/mol
Tc: 516.2 K
Pc: 36.3522 bar
Zc: 0.2727
omega: 0.33452
T_triple: 141.25 K
cp_ideal:
  formula: R*(9.30842 + 4.24987*einstein(600/T) + 17.8199*einstein(1480/T) + 10.4361*einstein(3650/T)
    + 1.19175*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
