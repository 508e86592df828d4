name: trans-1,3-dimethylcyclopentane
aliases: ['1,trans-3-dimethylcyclopentane']
formula: C7H14
cas: 1759-58-6
molar_mass: 98.18606 g/mol
Tc: 551 K
Pc: 33.4408 bar
Zc: 0.2726
omega: 0.26422
T_triple: 139.25 K
cp_ideal:
  formula: R*(7.51479 + 14.2402*einstein(894/T) + 25.5145*einstein(1930/T) + 11.3314*einstein(4170/T)
    - 0.683258*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
