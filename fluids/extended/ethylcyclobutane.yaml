name: ethylcyclobutane
formula: C6H12
cas: 4806-61-5
molar_mass: 84.15948 g/mol
Tc: 528 K
Pc: 37.2546 bar
Zc: 0.2739
omega: 0.24473
T_triple: 130.25 K
cp_ideal:
  formula: R*(-6.96726 + 0.0860092*T - 5.72977e-05*T^2 + 1.55873e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
