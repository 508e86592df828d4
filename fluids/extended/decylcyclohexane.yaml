name: decylcyclohexane
formula: C16H32
cas: 1795-16-0
molar_mass: 224.4253 g/mol
Tc: 750 K
Pc: 15.5157 bar
Zc: 0.2375
omega: 0.64266
T_triple: 271.43 K
cp_ideal:
  formula: R*(18.7028 + 13.6394*einstein(600/T) + 22.3535*einstein(1030/T) + 41.4879*einstein(1750/T)
    + 28.3217*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
