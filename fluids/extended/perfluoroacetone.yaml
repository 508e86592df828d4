name: perfluoroacetone
aliases: [hexafluoroacetone]
formula: C3F6O
cas: 684-16-2
molar_mass: 166.0219 g/mol
Tc: 357.223 K
Pc: 28.5201 bar
Zc: 0.2665
omega: 0.36673
T_triple: 147.7 K
cp_ideal:
  formula: R*(-0.586929 + 0.0701428*T - 6.76773e-05*T^2 + 2.31957e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
