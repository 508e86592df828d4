name: allylbenzene
formula: C9H10
cas: 300-57-2
molar_mass: 118.1757 g/mol
Tc: 652 K
Pc: 37.1348 bar
Zc: 0.272
omega: 0.28969
T_triple: 233.15 K
cp_ideal:
  formula: R*(-5.07417 + 0.091395*T - 6.25296e-05*T^2 + 1.66938e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
