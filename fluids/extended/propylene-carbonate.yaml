name: propylene-carbonate
formula: C4H6O3
cas: 108-32-7
molar_mass: 102.0886 g/mol
Tc: 762.7 K
Pc: 40.9615 bar
Zc: 0.2116
omega: 0.4045
T_triple: 224.35 K
cp_ideal:
  formula: R*(5.72016 + 13.8073*einstein(894/T) + 13.7192*einstein(2320/T) + 4.16246*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
