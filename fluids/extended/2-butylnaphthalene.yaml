name: 2-butylnaphthalene
formula: C14H16
cas: 1134-62-9
molar_mass: 184.2768 g/mol
Tc: 778 K
Pc: 23.9128 bar
Zc: 0.2427
omega: 0.52722
T_triple: 266.15 K
cp_ideal:
  formula: R*(-7.32302 + 0.143331*T - 0.00010087*T^2 + 2.85166e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
