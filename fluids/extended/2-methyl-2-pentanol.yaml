name: 2-methyl-2-pentanol
formula: C6H14O
cas: 590-36-3
molar_mass: 102.1748 g/mol
Tc: 559.461 K
Pc: 35.3043 bar
Zc: 0.2695
omega: 0.56354
T_triple: 170.15 K
cp_ideal:
  formula: R*(-2.61568 + 0.088239*T - 6.07135e-05*T^2 + 1.70666e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
