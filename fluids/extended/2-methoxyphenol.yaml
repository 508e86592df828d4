name: 2-methoxyphenol
aliases: [guaiacol]
formula: C7H8O2
cas: 90-05-1
molar_mass: 124.1372 g/mol
Tc: 694 K
Pc: 45.202 bar
Zc: 0.2646
omega: 0.54463
T_triple: 301.45 K
cp_ideal:
  formula: R*(-2.50166 + 0.081944*T - 6.41725e-05*T^2 + 2.11559e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
