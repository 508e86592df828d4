name: 1,2,2-trichloro-1,1-difluoroethane
formula: C2HCl3F2
cas: 354-21-2
molar_mass: 169.3851 g/mol
Tc: 526 K
Pc: 37.8172 bar
Zc: 0.2686
omega: 0.27623
T_triple: 123.15 K
cp_ideal:
  formula: R*(7.19336 + 6.20498*einstein(600/T) + 7.58606*einstein(1340/T) + 0.635571*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
