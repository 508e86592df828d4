name: benzeneethanol
aliases: [2-phenylethanol]
formula: C8H10O
cas: 60-12-8
molar_mass: 122.1644 g/mol
Tc: 723.5 K
Pc: 40.3889 bar
Zc: 0.2583
omega: 0.45173
T_triple: 254.15 K
cp_ideal:
  formula: R*(-3.96875 + 0.0864638*T - 5.68888e-05*T^2 + 1.43485e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
