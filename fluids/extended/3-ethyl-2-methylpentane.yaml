name: 3-ethyl-2-methylpentane
formula: C8H18
cas: 609-26-7
molar_mass: 114.2285 g/mol
Tc: 567.0528 K
Pc: 27.0202 bar
Zc: 0.2665
omega: 0.33075
T_triple: 158.15 K
cp_ideal:
  formula: R*(-0.789554 + 0.0948057*T - 5.27155e-05*T^2 + 1.16623e-08*T^3)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
