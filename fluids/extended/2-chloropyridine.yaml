name: 2-chloropyridine
formula: C5H4ClN
cas: 109-09-1
molar_mass: 113.545 g/mol
Tc: 687 K
Pc: 49.6284 bar
Zc: 0.2597
omega: 0.31475
T_min: 274.8 K
cp_ideal:
  formula: R*(-1.51663 + 0.0529752*T - 3.71714e-05*T^2 + 1.0175e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
