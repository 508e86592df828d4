name: m-difluorobenzene
aliases: ['1,3-difluorobenzene']
formula: C6H4F2
cas: 372-18-9
molar_mass: 114.0928 g/mol
Tc: 548.4 K
Pc: 42.0355 bar
Zc: 0.2646
omega: 0.27625
T_triple: 204.04 K
cp_ideal:
  formula: R*(6.45327 + 14.1183*einstein(1000/T) + 10.0328*einstein(2120/T) + 3.15791*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
