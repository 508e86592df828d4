name: 2,2-dimethylpropanal
aliases: [trimethylacetaldehyde]
formula: C5H10O
cas: 630-19-3
molar_mass: 86.1323 g/mol
Tc: 541.4771 K
Pc: 53.4139 bar
Zc: 0.3211
omega: 0.3156
T_triple: 274.15 K
cp_ideal:
  formula: R*(-1.77161 + 0.0696569*T - 4.96725e-05*T^2 + 1.42042e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
