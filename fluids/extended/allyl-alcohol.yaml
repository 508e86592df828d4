name: allyl-alcohol
formula: C3H6O
cas: 107-18-6
molar_mass: 58.07914 g/mol
Tc: 539.85 K
Pc: 57.6018 bar
Zc: 0.2579
omega: 0.62752
T_triple: 144.15 K
cp_ideal:
  formula: R*(-0.208501 + 0.038097*T - 2.47364e-05*T^2 + 6.50033e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
