name: m-dichlorobenzene
aliases: ['1,3-dichlorobenzene', '1,3-bis(chloranyl)benzene']
formula: C6H4Cl2
cas: 541-73-1
molar_mass: 147.002 g/mol
Tc: 683.95 K
Pc: 40.6988 bar
Zc: 0.2512
omega: 0.27897
T_triple: 248.39 K
cp_ideal:
  formula: R*(7.58087 + 13.6192*einstein(1000/T) + 9.46899*einstein(2120/T) + 3.06233*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
