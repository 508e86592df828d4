name: tetralin
aliases: ['1,2,3,4-tetrahydronaphthalene']
formula: C10H12
cas: 119-64-2
molar_mass: 132.2023 g/mol
Tc: 720 K
Pc: 36.24 bar
Zc: 0.2483
omega: 0.33215
T_triple: 237.38 K
cp_ideal:
  formula: R*(6.24452 + 9.10809*einstein(600/T) + 31.4849*einstein(1480/T) + 16.6225*einstein(3650/T)
    - 0.316275*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
