name: 1-chloro-3-nitrobenzene
formula: C6H4ClNO2
cas: 121-73-3
molar_mass: 157.5545 g/mol
Tc: 747 K
Pc: 34.4605 bar
Zc: 0.2252
omega: 0.40171
T_triple: 316.75 K
cp_ideal:
  formula: R*(-0.455832 + 0.0651347*T - 4.39668e-05*T^2 + 1.07764e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
