name: 2,3-dimethylhexane
formula: C8H18
cas: 584-94-1
molar_mass: 114.2285 g/mol
Tc: 563.4521 K
Pc: 26.3004 bar
Zc: 0.2682
omega: 0.34711
T_min: 225.3808 K
cp_ideal:
  formula: R*(-3.15836 + 0.0965005*T - 3.12386e-05*T^2 - 3.599e-08*T^3 + 3.63939e-11*T^4 - 9.44684e-15*T^5)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
