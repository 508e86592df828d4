name: 2-methyl-2-pentene
formula: C6H12
cas: 625-27-4
molar_mass: 84.15948 g/mol
Tc: 509.3 K
Pc: 32.5809 bar
Zc: 0.266
omega: 0.29328
T_triple: 138.15 K
cp_ideal:
  formula: R*(6.25029 + 17.0114*einstein(894/T) + 19.1876*einstein(2320/T) + 11.2425*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
