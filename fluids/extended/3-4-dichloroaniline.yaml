name: 3,4-dichloroaniline
formula: C6H5Cl2N
cas: 95-76-1
molar_mass: 162.0166 g/mol
Tc: 803 K
Pc: 47.2406 bar
Zc: 0.268
omega: 0.52079
T_triple: 345.15 K
cp_ideal:
  formula: R*(2.93465 + 0.0542909*T - 3.41477e-05*T^2 + 7.80568e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
