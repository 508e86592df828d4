name: 1,3-cyclopentadiene
aliases: [cyclopentadiene]
formula: C5H6
cas: 542-92-7
molar_mass: 66.10114 g/mol
Tc: 501 K
Pc: 49.0838 bar
Zc: 0.2693
omega: 0.20857
T_triple: 176.61 K
cp_ideal:
  formula: R*(3.40854 + 4.0098*einstein(600/T) + 15.8023*einstein(1480/T) + 6.88456*einstein(3650/T)
    + 2.42285*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
