name: 3,3-dimethyl-1-butene
formula: C6H12
cas: 558-37-2
molar_mass: 84.15948 g/mol
Tc: 477.4 K
Pc: 30.151 bar
Zc: 0.2674
omega: 0.21003
T_triple: 157.95 K
cp_ideal:
  formula: R*(6.45607 + 16.5911*einstein(894/T) + 19.8044*einstein(2320/T) + 9.06229*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
