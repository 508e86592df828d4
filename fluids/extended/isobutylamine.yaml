name: isobutylamine
formula: C4H11N
cas: 78-81-9
molar_mass: 73.13684 g/mol
Tc: 533.6 K
Pc: 40.6735 bar
Zc: 0.265
omega: 0.19941
T_triple: 187.15 K
cp_ideal:
  formula: R*(0.488426 + 0.0543198*T - 2.89135e-05*T^2 + 5.64077e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
