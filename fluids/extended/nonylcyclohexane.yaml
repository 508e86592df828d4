name: nonylcyclohexane
formula: C15H30
cas: 2883-02-5
molar_mass: 210.3987 g/mol
Tc: 734 K
Pc: 16.2517 bar
Zc: 0.2377
omega: 0.59751
T_triple: 263.15 K
cp_ideal:
  formula: R*(91.545 - 781.485*einstein(600/T) + 1689.54*einstein(828/T) - 1613.98*einstein(1140/T)
    + 1013.07*einstein(1580/T) - 398.147*einstein(2170/T) + 115.577*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
