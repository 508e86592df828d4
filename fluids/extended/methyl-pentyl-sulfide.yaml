name: methyl-pentyl-sulfide
aliases: [amyl methyl sulfide]
formula: C6H14S
cas: 1741-83-9
molar_mass: 118.2404 g/mol
Tc: 609.1 K
Pc: 31.1694 bar
Zc: 0.262
omega: 0.4121
T_triple: 179.15 K
cp_ideal:
  formula: R*(14.1623 + 23.9007*einstein(1360/T) + 14.2579*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
