name: 2-undecanone
formula: C11H22O
cas: 112-12-9
molar_mass: 170.2918 g/mol
Tc: 687.8 K
Pc: 20.7527 bar
Zc: 0.247
omega: 0.57706
T_triple: 289.15 K
cp_ideal:
  formula: R*(21.1678 + 17.2268*einstein(1000/T) + 29.2121*einstein(1730/T) + 16.1182*einstein(3000/T))
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
