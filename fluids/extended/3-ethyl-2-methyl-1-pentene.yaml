name: 3-ethyl-2-methyl-1-pentene
formula: C8H16
cas: 19780-66-6
molar_mass: 112.2126 g/mol
Tc: 565.3 K
Pc: 29.3564 bar
Zc: 0.2751
omega: 0.30626
T_triple: 160.25 K
cp_ideal:
  formula: R*(-1.05214 + 0.0901634*T - 5.28958e-05*T^2 + 1.2352e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
