name: 1,2-dimethylnaphthalene
formula: C12H12
cas: 573-98-8
molar_mass: 156.2237 g/mol
Tc: 780 K
Pc: 31.8187 bar
Zc: 0.2516
omega: 0.44622
T_triple: 270.15 K
cp_ideal:
  formula: R*(14.8576 + 47.4111*einstein(1490/T) - 20.5311*einstein(2110/T) + 24.4822*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
