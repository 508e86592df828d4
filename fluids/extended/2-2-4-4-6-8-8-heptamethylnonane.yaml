name: 2,2,4,4,6,8,8-heptamethylnonane
formula: C16H34
cas: 4390-04-9
molar_mass: 226.4412 g/mol
Tc: 691.9474 K
Pc: 15.3093 bar
Zc: 0.2471
omega: 0.53698
T_min: 276.779 K
cp_ideal:
  formula: R*(-10.4345 + 0.229393*T - 0.000164196*T^2 + 4.74354e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
