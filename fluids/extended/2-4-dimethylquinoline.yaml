name: 2,4-dimethylquinoline
formula: C11H11N
cas: 1198-37-4
molar_mass: 157.2117 g/mol
Tc: 773 K
Pc: 35.8298 bar
Zc: 0.2645
omega: 0.5287
T_triple: 288 K
cp_ideal:
  formula: R*(-4.06521 + 0.10596*T - 7.42922e-05*T^2 + 2.14446e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
