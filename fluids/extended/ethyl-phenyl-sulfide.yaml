name: ethyl-phenyl-sulfide
formula: C8H10S
cas: 622-38-8
molar_mass: 138.23 g/mol
Tc: 716 K
Pc: 36.6959 bar
Zc: 0.2632
omega: 0.33764
T_min: 283.15 K
cp_ideal:
  formula: R*(-2.24777 + 0.0817022*T - 4.83976e-05*T^2 + 9.85031e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
