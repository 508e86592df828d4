name: 2-bromo-2-chloro-1,1,1-trifluoroethane
aliases: [halothane]
formula: C2HBrClF3
cas: 151-67-7
molar_mass: 197.3816 g/mol
Tc: 494 K
Pc: 37.8491 bar
Zc: 0.2687
omega: 0.26972
T_triple: 157.4 K
cp_ideal:
  formula: R*(1.71629 + 0.0488185*T - 4.82292e-05*T^2 + 1.73072e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
