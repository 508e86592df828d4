name: dodecanenitrile
formula: C12H23N
cas: 2437-25-4
molar_mass: 181.3177 g/mol
Tc: 746 K
Pc: 21.6673 bar
Zc: 0.2531
omega: 0.59614
T_triple: 277.15 K
cp_ideal:
  formula: R*(22.111 + 18.7993*einstein(1000/T) + 11.4914*einstein(1460/T) + 33.8946*einstein(2120/T)
    - 7.37281*einstein(3090/T) + 23.3049*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
