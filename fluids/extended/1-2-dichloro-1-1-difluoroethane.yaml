name: 1,2-dichloro-1,1-difluoroethane
formula: C2H2Cl2F2
cas: 1649-08-7
molar_mass: 134.9401 g/mol
Tc: 495 K
Pc: 44.1886 bar
Zc: 0.2766
omega: 0.26786
T_triple: 171.95 K
cp_ideal:
  formula: R*(8.19483 + 7.85772*einstein(990/T) + 4.8594*einstein(2110/T) + 0.825384*einstein(4500/T))
  T_min: 198 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
