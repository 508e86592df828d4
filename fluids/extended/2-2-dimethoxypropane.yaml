name: 2,2-dimethoxypropane
formula: C5H12O2
cas: 77-76-9
molar_mass: 104.1476 g/mol
Tc: 509.8 K
Pc: 30.0059 bar
Zc: 0.2533
omega: 0.40143
T_triple: 226.15 K
cp_ideal:
  formula: R*(3.12975 + 0.0565308*T - 2.17441e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
