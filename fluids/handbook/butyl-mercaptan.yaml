name: butyl-mercaptan
aliases: [1-butanethiol, butane-1-thiol]
formula: C4H10S
cas: 109-79-5
molar_mass: 90.1872 g/mol
Tc: 570.1 K
Pc: 39.7299 bar
Zc: 0.2573
omega: 0.27169
T_triple: 157.46 K
cp_ideal:
  formula: R*(7.52276 + 11.0893*einstein(819/T) + 17.7275*einstein(2220/T) + 19.9531*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
