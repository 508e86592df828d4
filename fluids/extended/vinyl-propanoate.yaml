name: vinyl-propanoate
aliases: [vinyl propionate]
formula: C5H8O2
cas: 105-38-4
molar_mass: 100.1158 g/mol
Tc: 545.4 K
Pc: 36.3249 bar
Zc: 0.2584
omega: 0.37419
T_triple: 192.07 K
cp_ideal:
  formula: R*(2.61006 + 0.0477834*T - 1.95454e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
