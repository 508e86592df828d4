name: vinyl-acetate
aliases: [VAM, ethenyl ethanoate]
formula: C4H6O2
cas: 108-05-4
molar_mass: 86.08924 g/mol
Tc: 519.13 K
Pc: 39.2984 bar
Zc: 0.2462
omega: 0.34821
T_triple: 180.35 K
cp_ideal:
  formula: R*(5.63715 + 11.9482*einstein(894/T) + 12.0913*einstein(2320/T) + 5.77074*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
