name: 2-ethyltoluene
formula: C9H12
cas: 611-14-3
molar_mass: 120.1916 g/mol
Tc: 646 K
Pc: 32.1315 bar
Zc: 0.2565
omega: 0.35154
T_triple: 192.45 K
cp_ideal:
  formula: R*(10.752 + 16.4437*einstein(1000/T) + 22.368*einstein(2120/T) + 9.89873*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
