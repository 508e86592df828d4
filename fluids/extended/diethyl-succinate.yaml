name: diethyl-succinate
formula: C8H14O4
cas: 123-25-1
molar_mass: 174.1944 g/mol
Tc: 666 K
Pc: 23.049 bar
Zc: 0.2365
omega: 0.63321
T_triple: 251.55 K
cp_ideal:
  formula: R*(5.58473 + 0.078687*T - 2.67245e-05*T^2 - 3.63223e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
