name: n-methyl-2-ethanolamine
aliases: [n-methylethanolamine]
formula: C3H9NO
cas: 109-83-1
molar_mass: 75.10966 g/mol
Tc: 655 K
Pc: 60.7922 bar
Zc: 0.2701
omega: 0.47008
T_triple: 268.65 K
cp_ideal:
  formula: R*(0.510195 + 0.0479911*T - 2.62675e-05*T^2 + 5.3882e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
