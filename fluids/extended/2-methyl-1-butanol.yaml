name: 2-methyl-1-butanol
formula: C5H12O
cas: 137-32-6
molar_mass: 88.14818 g/mol
Tc: 575.4 K
Pc: 39.4007 bar
Zc: 0.2581
omega: 0.58627
T_min: 230.16 K
cp_ideal:
  formula: R*(0.234772 + 0.0623901*T - 3.38927e-05*T^2 + 6.92769e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
