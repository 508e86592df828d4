name: 1,2,3,5-tetrafluorobenzene
formula: C6H2F4
cas: 2367-82-0
molar_mass: 150.0737 g/mol
Tc: 535.2105 K
Pc: 37.4688 bar
Zc: 0.2702
omega: 0.34624
T_triple: 226.95 K
cp_ideal:
  formula: R*(-0.22378 + 0.0713544*T - 6.86837e-05*T^2 + 3.23818e-08*T^3 - 5.98343e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
