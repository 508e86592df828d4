name: 4,4-dimethyl-1-pentene
formula: C7H14
cas: 762-62-9
molar_mass: 98.18606 g/mol
Tc: 516 K
Pc: 30.9419 bar
Zc: 0.2813
omega: 0.28764
T_triple: 136.55 K
cp_ideal:
  formula: R*(-3.72111 + 0.0931702*T - 6.63543e-05*T^2 + 1.9412e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
