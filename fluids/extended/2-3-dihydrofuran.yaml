name: 2,3-dihydrofuran
formula: C4H6O
cas: 1191-99-7
molar_mass: 70.08984 g/mol
Tc: 523 K
Pc: 55.5322 bar
Zc: 0.2701
omega: 0.2388
T_min: 209.2 K
cp_ideal:
  formula: R*(-5.05986 + 0.0580915*T - 4.20929e-05*T^2 + 1.19791e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
