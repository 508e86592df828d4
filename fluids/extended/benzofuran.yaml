name: benzofuran
formula: C8H6O
cas: 271-89-6
molar_mass: 118.1326 g/mol
Tc: 685 K
Pc: 44.8238 bar
Zc: 0.264
omega: 0.29435
T_triple: 255.15 K
cp_ideal:
  formula: R*(-6.6234 + 0.0894586*T - 7.51149e-05*T^2 + 2.49685e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
