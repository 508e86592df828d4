name: 5-vinyl-2-norbornene
formula: C9H12
cas: 3048-64-4
molar_mass: 120.1916 g/mol
Tc: 634 K
Pc: 38.6061 bar
Zc: 0.3067
omega: 0.26572
T_triple: 193.15 K
cp_ideal:
  formula: R*(-12.0477 + 0.126106*T - 9.79715e-05*T^2 + 3.10303e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
