name: allyl-phenyl-ether
formula: C9H10O
cas: 1746-13-0
molar_mass: 134.1751 g/mol
Tc: 680 K
Pc: 32.7516 bar
Zc: 0.2542
omega: 0.38128
T_min: 272 K
cp_ideal:
  formula: R*(-2.00723 + 0.0837937*T - 4.91794e-05*T^2 + 1.01029e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
