name: 2,2,2-trifluoroethanol
formula: C2H3F3O
cas: 75-89-8
molar_mass: 100.0398 g/mol
Tc: 498.57 K
Pc: 48.1853 bar
Zc: 0.248
omega: 0.64262
T_triple: 229.15 K
cp_ideal:
  formula: R*(0.0193638 + 0.0467859*T - 4.04596e-05*T^2 + 1.33623e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
