name: acrolein
aliases: [prop-2-enal]
formula: C3H4O
cas: 107-02-8
molar_mass: 56.06326 g/mol
Tc: 506 K
Pc: 50.2016 bar
Zc: 0.2351
omega: 0.32158
T_triple: 185.45 K
cp_ideal:
  formula: R*(4.85121 + 2.10919*einstein(556/T) + 8.32914*einstein(1290/T) + 5.492*einstein(3000/T))
  T_min: 185.45 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
