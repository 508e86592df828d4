name: 1,1-dibromoethane
aliases: ['1,1-bis(bromanyl)ethane']
formula: C2H4Br2
cas: 557-91-5
molar_mass: 187.8612 g/mol
Tc: 628 K
Pc: 60.3356 bar
Zc: 0.3189
omega: 0.12528
T_triple: 210.15 K
cp_ideal:
  formula: R*(15.4118 - 12.7595*einstein(200/T) + 8.44457*einstein(621/T) + 7.71815*einstein(1930/T)
    + 3.99923*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
