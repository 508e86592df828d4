name: diethyl-phthalate
formula: C12H14O4
cas: 84-66-2
molar_mass: 222.2372 g/mol
Tc: 776 K
Pc: 22.3641 bar
Zc: 0.2395
omega: 0.61983
T_triple: 232.65 K
cp_ideal:
  formula: R*(3.02351 + 0.106062*T - 4.50728e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
