name: ethyl-acetoacetate
formula: C6H10O3
cas: 141-97-9
molar_mass: 130.1418 g/mol
Tc: 648 K
Pc: 33.8438 bar
Zc: 0.2524
omega: 0.52267
T_triple: 228.15 K
cp_ideal:
  formula: R*(3.55428 + 0.0596176*T - 2.393e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
