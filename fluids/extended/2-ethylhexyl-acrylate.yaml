name: 2-ethylhexyl-acrylate
formula: C11H20O2
cas: 103-11-7
molar_mass: 184.2753 g/mol
Tc: 660.1 K
Pc: 19.9569 bar
Zc: 0.2471
omega: 0.61491
T_triple: 183.15 K
cp_ideal:
  formula: R*(1.63871 + 0.11786*T - 6.08698e-05*T^2 + 9.56165e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
