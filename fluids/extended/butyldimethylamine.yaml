name: butyldimethylamine
aliases: ['n,n-dimethylbutylamine']
formula: C6H15N
cas: 927-62-8
molar_mass: 101.19 g/mol
Tc: 535.7 K
Pc: 32.5541 bar
Zc: 0.2818
omega: 0.39598
T_min: 214.28 K
cp_ideal:
  formula: R*(-1.59445 + 0.0839212*T - 4.99371e-05*T^2 + 1.17386e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
