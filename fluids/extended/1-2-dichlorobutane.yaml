name: 1,2-dichlorobutane
formula: C4H8Cl2
cas: 616-21-7
molar_mass: 127.0123 g/mol
Tc: 608 K
Pc: 39.6122 bar
Zc: 0.2665
omega: 0.2761
T_min: 243.2 K
cp_ideal:
  formula: R*(2.8086 + 0.0485082*T - 2.86008e-05*T^2 + 6.48268e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
