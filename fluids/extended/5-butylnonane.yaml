name: 5-butylnonane
formula: C13H28
cas: 17312-63-9
molar_mass: 184.3614 g/mol
Tc: 662 K
Pc: 18.3207 bar
Zc: 0.2555
omega: 0.587
T_min: 264.8 K
cp_ideal:
  formula: R*(-1.27621 + 0.14971*T - 8.2579e-05*T^2 + 1.71989e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
