name: 4-methylmorpholine
formula: C5H11NO
cas: 109-02-4
molar_mass: 101.1469 g/mol
Tc: 639 K
Pc: 42.4217 bar
Zc: 0.2688
omega: 0.09238
T_triple: 208.75 K
cp_ideal:
  formula: R*(-7.39074 + 0.0911568*T - 6.37083e-05*T^2 + 1.74034e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
