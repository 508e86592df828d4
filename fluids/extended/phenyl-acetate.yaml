name: phenyl-acetate
formula: C8H8O2
cas: 122-79-2
molar_mass: 136.1479 g/mol
Tc: 685.7 K
Pc: 36.0743 bar
Zc: 0.2557
omega: 0.44355
T_triple: 267.05 K
cp_ideal:
  formula: R*(-1.54911 + 0.075786*T - 4.18548e-05*T^2 + 6.30227e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
