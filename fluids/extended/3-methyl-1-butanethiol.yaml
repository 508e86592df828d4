name: 3-methyl-1-butanethiol
formula: C5H12S
cas: 541-31-1
molar_mass: 104.2138 g/mol
Tc: 591.1 K
Pc: 35.733 bar
Zc: 0.268
omega: 0.29422
T_triple: 139.63 K
cp_ideal:
  formula: R*(1.38939 + 0.0615843*T - 3.29306e-05*T^2 + 6.42254e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
