name: 1-chlorodecane
formula: C10H21Cl
cas: 1002-69-3
molar_mass: 176.7267 g/mol
Tc: 680.5 K
Pc: 21.5567 bar
Zc: 0.2511
omega: 0.5444
T_triple: 241.85 K
cp_ideal:
  formula: R*(19.6996 + 3.17545*einstein(600/T) + 41.6438*einstein(1480/T) + 23.0603*einstein(3650/T)
    + 4.39078*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
