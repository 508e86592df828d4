name: monoethanolamine
aliases: [MEA, ethanolamine, 2-aminoethanol]
formula: C2H7NO
cas: 141-43-5
molar_mass: 61.08308 g/mol
Tc: 672.2008 K
Pc: 80.0933 bar
Zc: 0.2653
omega: 0.55907
T_triple: 283.55 K
cp_ideal:
  formula: R*(1.54574 + 0.0348429*T - 1.90992e-05*T^2 + 4.0171e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
