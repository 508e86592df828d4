name: tert-butyl-acetate
formula: C6H12O2
cas: 540-88-5
molar_mass: 116.1583 g/mol
Tc: 541.2 K
Pc: 30.3881 bar
Zc: 0.2633
omega: 0.37804
T_min: 216.48 K
cp_ideal:
  formula: R*(-0.196044 + 0.0775612*T - 4.56794e-05*T^2 + 9.02043e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
