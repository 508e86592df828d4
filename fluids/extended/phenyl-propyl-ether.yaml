name: phenyl-propyl-ether
formula: C9H12O
cas: 622-85-5
molar_mass: 136.191 g/mol
Tc: 673 K
Pc: 31.7102 bar
Zc: 0.2577
omega: 0.40508
T_triple: 245.15 K
cp_ideal:
  formula: R*(-1.64749 + 0.0862016*T - 4.64251e-05*T^2 + 8.01014e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
