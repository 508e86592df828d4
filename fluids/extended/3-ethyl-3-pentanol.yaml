name: 3-ethyl-3-pentanol
aliases: [triethylcarbinol]
formula: C7H16O
cas: 597-49-9
molar_mass: 116.2013 g/mol
Tc: 601 K
Pc: 31.733 bar
Zc: 0.2635
omega: 0.42232
T_triple: 260.15 K
cp_ideal:
  formula: R*(-2.72501 + 0.0996649*T - 6.72563e-05*T^2 + 1.84979e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
