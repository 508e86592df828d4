name: 4-vinylcyclohexene
aliases: [vinylcyclohexene]
formula: C8H12
cas: 100-40-3
molar_mass: 108.1809 g/mol
Tc: 621 K
Pc: 37.8342 bar
Zc: 0.2777
omega: 0.23238
T_triple: 164.25 K
cp_ideal:
  formula: R*(-7.84176 + 0.0974086*T - 6.04465e-05*T^2 + 1.38554e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
