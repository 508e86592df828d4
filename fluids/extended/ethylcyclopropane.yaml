name: ethylcyclopropane
formula: C5H10
cas: 1191-96-4
molar_mass: 70.1329 g/mol
Tc: 482 K
Pc: 42.526 bar
Zc: 0.2846
omega: 0.24299
T_triple: 123.75 K
cp_ideal:
  formula: R*(-6.24201 + 0.0757379*T - 5.63356e-05*T^2 + 1.77522e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
