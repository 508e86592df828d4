name: 2,4,4-trimethyl-1-pentene
aliases: [diisobutylene]
formula: C8H16
cas: 107-39-1
molar_mass: 112.2126 g/mol
Tc: 551.6 K
Pc: 27.5117 bar
Zc: 0.2701
omega: 0.29609
T_triple: 179.45 K
cp_ideal:
  formula: R*(-3.79327 + 0.104586*T - 7.31737e-05*T^2 + 2.10597e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
