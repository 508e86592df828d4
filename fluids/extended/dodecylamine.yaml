name: dodecylamine
formula: C12H27N
cas: 124-22-1
molar_mass: 185.3495 g/mol
Tc: 701.7 K
Pc: 20.1745 bar
Zc: 0.2571
omega: 0.73182
T_triple: 300.95 K
cp_ideal:
  formula: R*(-0.183896 + 0.145015*T - 8.08711e-05*T^2 + 1.71508e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
