name: 1-tert-butyl-4-methylbenzene
aliases: [4-tert-butyltoluene]
formula: C11H16
cas: 98-51-1
molar_mass: 148.2447 g/mol
Tc: 678 K
Pc: 30.4112 bar
Zc: 0.2769
omega: 0.37993
T_triple: 220.66 K
cp_ideal:
  formula: R*(-6.15674 + 0.124636*T - 8.54607e-05*T^2 + 2.31163e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
