name: 2,2,3,4-tetramethylpentane
formula: C9H20
cas: 1186-53-4
molar_mass: 128.2551 g/mol
Tc: 592.6107 K
Pc: 26.0205 bar
Zc: 0.2696
omega: 0.31332
T_triple: 151.85 K
cp_ideal:
  formula: R*(-5.6588 + 0.125978*T - 8.7196e-05*T^2 + 3.34553e-08*T^3 - 5.41066e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
