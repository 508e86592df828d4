name: trans-2-butenal
aliases: [trans-crotonaldehyde]
formula: C4H6O
cas: 123-73-9
molar_mass: 70.08984 g/mol
Tc: 574 K
Pc: 42.4581 bar
Zc: 0.2369
omega: 0.3075
T_triple: 196.55 K
cp_ideal:
  formula: R*(7.53489 + 7.46682*einstein(1000/T) + 4.56512*einstein(1650/T) + 7.1876*einstein(2730/T)
    + 3.42696*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
