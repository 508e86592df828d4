name: 2,7-dimethylnaphthalene
formula: C12H12
cas: 582-16-1
molar_mass: 156.2237 g/mol
Tc: 775 K
Pc: 30.1024 bar
Zc: 0.252
omega: 0.4208
T_triple: 369.15 K
cp_ideal:
  formula: R*(12.9673 + 5.8035*einstein(596/T) + 34.3732*einstein(1540/T) + 16.5275*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; TRC for cp_ideal; through
  chemicals 1.5.2 and thermo 0.6.1
