name: 1-octadecanol
formula: C18H38O
cas: 112-92-5
molar_mass: 270.4937 g/mol
Tc: 790 K
Pc: 13.0256 bar
Zc: 0.2312
omega: 0.83852
T_triple: 331.15 K
cp_ideal:
  formula: R*(284.503 - 315.795*einstein(200/T) + 94.1734*einstein(621/T) + 69.1132*einstein(1930/T)
    + 22.6084*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
