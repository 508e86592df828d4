name: 1-bromo-3-chlorobenzene
formula: C6H4BrCl
cas: 108-37-2
molar_mass: 191.453 g/mol
Tc: 713 K
Pc: 40.6955 bar
Zc: 0.2582
omega: 0.31249
T_triple: 251.75 K
cp_ideal:
  formula: R*(-0.131097 + 0.0577788*T - 4.31249e-05*T^2 + 1.24963e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
