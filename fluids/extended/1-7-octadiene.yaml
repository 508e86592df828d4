name: 1,7-octadiene
formula: C8H14
cas: 3710-30-3
molar_mass: 110.1968 g/mol
Tc: 565.8 K
Pc: 27.092 bar
Zc: 0.2589
omega: 0.34792
T_min: 226.32 K
cp_ideal:
  formula: R*(-1.24674 + 0.0870531*T - 5.49885e-05*T^2 + 1.42884e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
