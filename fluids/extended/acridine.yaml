name: acridine
formula: C13H9N
cas: 260-94-6
molar_mass: 179.2173 g/mol
Tc: 884 K
Pc: 28.8691 bar
Zc: 0.2205
omega: 0.46459
T_triple: 383.21 K
cp_ideal:
  formula: R*(-9.78536 + 0.135518*T - 0.000111885*T^2 + 3.70559e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
