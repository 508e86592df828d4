name: butyl-propanoate
aliases: [butyl propionate]
formula: C7H14O2
cas: 590-01-2
molar_mass: 130.1849 g/mol
Tc: 594.5 K
Pc: 29.5225 bar
Zc: 0.2651
omega: 0.48917
T_triple: 183.65 K
cp_ideal:
  formula: R*(2.83287 + 0.0724522*T - 2.86352e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
