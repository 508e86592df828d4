name: 2,2,4-trimethyl-1,3-pentanediol
formula: C8H18O2
cas: 144-19-4
molar_mass: 146.2273 g/mol
Tc: 719 K
Pc: 31.1767 bar
Zc: 0.2575
omega: 0.49114
T_triple: 328.35 K
cp_ideal:
  formula: R*(-2.60257 + 0.116602*T - 7.82251e-05*T^2 + 2.09875e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
