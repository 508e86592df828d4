name: 1-ethylcyclohexene
formula: C8H14
cas: 1453-24-3
molar_mass: 110.1968 g/mol
Tc: 612 K
Pc: 33.7397 bar
Zc: 0.2665
omega: 0.30569
T_triple: 163.25 K
cp_ideal:
  formula: R*(-6.47655 + 0.0958474*T - 5.62923e-05*T^2 + 1.21595e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
