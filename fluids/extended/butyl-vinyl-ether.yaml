name: butyl-vinyl-ether
aliases: [n-butyl vinyl ether]
formula: C6H12O
cas: 111-34-2
molar_mass: 100.1589 g/mol
Tc: 540.5 K
Pc: 31.2189 bar
Zc: 0.2595
omega: 0.34655
T_triple: 181.15 K
cp_ideal:
  formula: R*(2.39859 + 0.059008*T - 2.57984e-05*T^2 + 2.74221e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
