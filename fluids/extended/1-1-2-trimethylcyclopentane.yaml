name: 1,1,2-trimethylcyclopentane
aliases: [camphocean]
formula: C8H16
cas: 4259-00-1
molar_mass: 112.2126 g/mol
Tc: 579 K
Pc: 30.6157 bar
Zc: 0.2709
omega: 0.27128
T_triple: 251.45 K
cp_ideal:
  formula: R*(-13.1001 + 0.139631*T - 0.000122197*T^2 + 4.73031e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
