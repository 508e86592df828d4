name: octylamine
formula: C8H19N
cas: 111-86-4
molar_mass: 129.2432 g/mol
Tc: 641 K
Pc: 27.1417 bar
Zc: 0.2604
omega: 0.47039
T_triple: 273.15 K
cp_ideal:
  formula: R*(0.253414 + 0.0993113*T - 5.46999e-05*T^2 + 1.14259e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
