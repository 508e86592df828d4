name: 4-methylphenanthrene
formula: C15H12
cas: 832-64-4
molar_mass: 192.2558 g/mol
Tc: 882 K
Pc: 24.8168 bar
Zc: 0.2212
omega: 0.48005
T_triple: 324.91 K
cp_ideal:
  formula: R*(-9.4943 + 0.147156*T - 0.000115793*T^2 + 3.67071e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
