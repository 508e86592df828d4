name: 1-ethylcyclopentene
aliases: [1-ethyl-1-cyclopentene]
formula: C7H12
cas: 2146-38-5
molar_mass: 96.17018 g/mol
Tc: 580 K
Pc: 37.5188 bar
Zc: 0.272
omega: 0.25937
T_triple: 154.35 K
cp_ideal:
  formula: R*(-5.7513 + 0.0855762*T - 5.53301e-05*T^2 + 1.43244e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
