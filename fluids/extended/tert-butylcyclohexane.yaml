name: tert-butylcyclohexane
formula: C10H20
cas: 3178-22-1
molar_mass: 140.2658 g/mol
Tc: 652 K
Pc: 28.2891 bar
Zc: 0.2709
omega: 0.32294
T_triple: 231.95 K
cp_ideal:
  formula: R*(-11.5798 + 0.144539*T - 9.29705e-05*T^2 + 2.27676e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
