name: 1-chloro-2-nitrobenzene
aliases: [2-chloronitrobenzene]
formula: C6H4ClNO2
cas: 88-73-3
molar_mass: 157.5545 g/mol
Tc: 761 K
Pc: 33.1981 bar
Zc: 0.2209
omega: 0.38724
T_triple: 305.25 K
cp_ideal:
  formula: R*(-0.455832 + 0.0651347*T - 4.39668e-05*T^2 + 1.07764e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
