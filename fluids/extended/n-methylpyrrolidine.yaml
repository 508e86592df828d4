name: n-methylpyrrolidine
formula: C5H11N
cas: 120-94-5
molar_mass: 85.14754 g/mol
Tc: 541 K
Pc: 45.2237 bar
Zc: 0.2852
omega: 0.31734
T_triple: 179.15 K
cp_ideal:
  formula: R*(-8.85806 + 0.0926723*T - 7.09607e-05*T^2 + 2.20459e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
