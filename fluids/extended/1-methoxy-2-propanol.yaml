name: 1-methoxy-2-propanol
aliases: [PGME, propylene glycol methyl ether]
formula: C4H10O2
cas: 107-98-2
molar_mass: 90.121 g/mol
Tc: 579.8 K
Pc: 41.1315 bar
Zc: 0.2533
omega: 0.44557
T_min: 231.92 K
cp_ideal:
  formula: R*(3.29165 + 0.0442171*T - 1.57777e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
