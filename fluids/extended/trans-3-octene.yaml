name: trans-3-octene
formula: C8H16
cas: 14919-01-8
molar_mass: 112.2126 g/mol
Tc: 571 K
Pc: 26.8113 bar
Zc: 0.2629
omega: 0.38223
T_triple: 163.15 K
cp_ideal:
  formula: R*(-2.23298 + 0.0942743*T - 5.95589e-05*T^2 + 1.58038e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
