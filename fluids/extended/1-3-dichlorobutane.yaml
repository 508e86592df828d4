name: 1,3-dichlorobutane
formula: C4H8Cl2
cas: 1190-22-3
molar_mass: 127.0123 g/mol
Tc: 618 K
Pc: 38.8696 bar
Zc: 0.2623
omega: 0.3007
T_min: 247.2 K
cp_ideal:
  formula: R*(2.8086 + 0.0485082*T - 2.86008e-05*T^2 + 6.48268e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
