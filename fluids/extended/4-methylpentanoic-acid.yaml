name: 4-methylpentanoic-acid
aliases: [4-methylvaleric acid]
formula: C6H12O2
cas: 646-07-1
molar_mass: 116.1583 g/mol
Tc: 632.3854 K
Pc: 27.4405 bar
Zc: 0.2272
omega: 0.84045
T_triple: 240.15 K
cp_ideal:
  formula: R*(0.0423359 + 0.0758365*T - 4.55111e-05*T^2 + 1.05479e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
