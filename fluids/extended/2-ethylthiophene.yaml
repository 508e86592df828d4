name: 2-ethylthiophene
formula: C6H8S
cas: 872-55-9
molar_mass: 112.1927 g/mol
Tc: 630 K
Pc: 42.6969 bar
Zc: 0.2728
omega: 0.27571
T_min: 252 K
cp_ideal:
  formula: R*(49.7467 - 54.5045*einstein(200/T) + 22.5127*einstein(621/T) + 18.5685*einstein(1930/T)
    + 8.61854*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
