name: cyclohexanone
formula: C6H10O
cas: 108-94-1
molar_mass: 98.143 g/mol
Tc: 653 K
Pc: 39.8874 bar
Zc: 0.2285
omega: 0.29778
T_triple: 242 K
cp_ideal:
  formula: R*(77.2118 - 89.6731*einstein(200/T) + 30.5613*einstein(621/T) + 24.619*einstein(1930/T)
    + 9.07519*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its data are a handbook's correlations, good to about 1 %, and its critical constants
  may be estimates.
source: Perry's Chemical Engineers' Handbook (DIPPR correlations), and TRC for cp_ideal, through
  chemicals 1.5.2
