name: di-tert-butyl-ether
formula: C8H18O
cas: 6163-66-2
molar_mass: 130.2279 g/mol
Tc: 544.6 K
Pc: 23.4962 bar
Zc: 0.2599
omega: 0.35255
T_min: 217.84 K
cp_ideal:
  formula: R*(-3.34718 + 0.114538*T - 7.74554e-05*T^2 + 2.08071e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
