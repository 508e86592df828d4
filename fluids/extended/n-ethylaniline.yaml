name: n-ethylaniline
formula: C8H11N
cas: 103-69-5
molar_mass: 121.1796 g/mol
Tc: 698.5704 K
Pc: 37.6778 bar
Zc: 0.2593
omega: 0.44561
T_triple: 209.75 K
cp_ideal:
  formula: R*(-4.75064 + 0.0915417*T - 5.90778e-05*T^2 + 1.44327e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
