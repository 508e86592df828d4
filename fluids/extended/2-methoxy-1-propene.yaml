name: 2-methoxy-1-propene
aliases: [2-methoxypropene]
formula: C4H8O
cas: 116-11-0
molar_mass: 72.10572 g/mol
Tc: 478.54 K
Pc: 41.7661 bar
Zc: 0.2749
omega: 0.24576
T_min: 191.416 K
cp_ideal:
  formula: R*(2.6649 + 0.0360716*T - 1.28331e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
