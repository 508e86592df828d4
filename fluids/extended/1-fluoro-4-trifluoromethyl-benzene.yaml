name: 1-fluoro-4-(trifluoromethyl)benzene
aliases: [4-fluorobenzotrifluoride]
formula: C7H4F4
cas: 402-44-8
molar_mass: 164.1003 g/mol
Tc: 553 K
Pc: 34.6984 bar
Zc: 0.2719
omega: 0.39321
T_triple: 231.45 K
cp_ideal:
  formula: R*(-2.78912 + 0.0845996*T - 6.71793e-05*T^2 + 2.00855e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
