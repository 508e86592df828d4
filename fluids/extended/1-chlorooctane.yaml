name: 1-chlorooctane
formula: C8H17Cl
cas: 111-85-3
molar_mass: 148.6736 g/mol
Tc: 643 K
Pc: 25.8521 bar
Zc: 0.2575
omega: 0.46819
T_triple: 215.35 K
cp_ideal:
  formula: R*(15.9806 + 2.78332*einstein(600/T) + 33.4373*einstein(1480/T) + 18.6953*einstein(3650/T)
    + 3.79537*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
