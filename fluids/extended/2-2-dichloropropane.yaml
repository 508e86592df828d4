name: 2,2-dichloropropane
formula: C3H6Cl2
cas: 594-20-7
molar_mass: 112.9857 g/mol
Tc: 528 K
Pc: 40.3086 bar
Zc: 0.2662
omega: 0.26769
T_triple: 239.25 K
cp_ideal:
  formula: R*(0.943141 + 0.050949*T - 4.30926e-05*T^2 + 1.47618e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
