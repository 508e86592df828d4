name: diglyme
aliases: [diethylene glycol dimethyl ether]
formula: C6H14O3
cas: 111-96-6
molar_mass: 134.1736 g/mol
Tc: 617 K
Pc: 29.0257 bar
Zc: 0.2527
omega: 0.50168
T_triple: 209.15 K
cp_ideal:
  formula: R*(8.89222 + 0.0462134*T + 3.65628e-06*T^2 - 1.25324e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
