name: dipentyl-ether
aliases: [pentyl ether]
formula: C10H22O
cas: 693-65-2
molar_mass: 158.2811 g/mol
Tc: 629.7 K
Pc: 20.3247 bar
Zc: 0.25
omega: 0.51434
T_triple: 203.95 K
cp_ideal:
  formula: R*(2.32102 + 0.107119*T - 4.92154e-05*T^2 + 6.37443e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
