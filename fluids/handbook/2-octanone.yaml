name: 2-octanone
aliases: [octan-2-one]
formula: C8H16O
cas: 111-13-7
molar_mass: 128.212 g/mol
Tc: 632.7 K
Pc: 26.4656 bar
Zc: 0.25
omega: 0.45595
T_triple: 252.85 K
cp_ideal:
  formula: R*(15.9341 + 12.5253*einstein(1000/T) + 19.9712*einstein(1730/T) + 13.5342*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
