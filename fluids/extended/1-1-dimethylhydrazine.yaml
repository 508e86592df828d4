name: 1,1-dimethylhydrazine
formula: C2H8N2
cas: 57-14-7
molar_mass: 60.09832 g/mol
Tc: 518 K
Pc: 58.69 bar
Zc: 0.2812
omega: 0.37822
T_triple: 216 K
cp_ideal:
  formula: R*(-0.376452 + 0.0456602*T - 2.89856e-05*T^2 + 7.33661e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
