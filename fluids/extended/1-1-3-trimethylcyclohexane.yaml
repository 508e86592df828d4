name: 1,1,3-trimethylcyclohexane
aliases: [cyclogeraniolane]
formula: C9H18
cas: 3073-66-3
molar_mass: 126.2392 g/mol
Tc: 605 K
Pc: 27.86 bar
Zc: 0.2674
omega: 0.29166
T_triple: 204.65 K
cp_ideal:
  formula: R*(-13.8253 + 0.149903*T - 0.000123159*T^2 + 4.51382e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
