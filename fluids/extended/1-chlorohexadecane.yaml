name: 1-chlorohexadecane
formula: C16H33Cl
cas: 4860-03-1
molar_mass: 260.8862 g/mol
Tc: 765.7 K
Pc: 14.1541 bar
Zc: 0.2362
omega: 0.79061
T_triple: 291.05 K
cp_ideal:
  formula: R*(30.8753 + 4.3034*einstein(600/T) + 66.3308*einstein(1480/T) + 36.0542*einstein(3650/T)
    + 6.71364*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
