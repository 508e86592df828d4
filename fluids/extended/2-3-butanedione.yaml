name: 2,3-butanedione
formula: C4H6O2
cas: 431-03-8
molar_mass: 86.08924 g/mol
Tc: 543.8914 K
Pc: 44.4176 bar
Zc: 0.2569
omega: 0.37965
T_triple: 271.95 K
cp_ideal:
  formula: R*(1.6802 + 0.0394301*T - 1.88106e-05*T^2 + 2.20339e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
