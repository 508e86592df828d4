name: butyl-methacrylate
formula: C8H14O2
cas: 97-88-1
molar_mass: 142.1956 g/mol
Tc: 614.5 K
Pc: 27.3034 bar
Zc: 0.2602
omega: 0.50592
T_triple: 197.78 K
cp_ideal:
  formula: R*(2.20616 + 0.0828604*T - 4.11331e-05*T^2 + 5.54456e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
