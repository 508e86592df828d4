name: 2-cyclohexen-1-one
formula: C6H8O
cas: 930-68-7
molar_mass: 96.12712 g/mol
Tc: 693 K
Pc: 48.2012 bar
Zc: 0.2617
omega: 0.28359
T_triple: 220.15 K
cp_ideal:
  formula: R*(-3.72512 + 0.0608638*T - 2.39812e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
