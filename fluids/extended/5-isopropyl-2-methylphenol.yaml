name: 5-isopropyl-2-methylphenol
aliases: [carvacrol]
formula: C10H14O
cas: 499-75-2
molar_mass: 150.2176 g/mol
Tc: 730 K
Pc: 29.9284 bar
Zc: 0.2505
omega: 0.49542
T_triple: 275.65 K
cp_ideal:
  formula: R*(-4.37912 + 0.117381*T - 8.9473e-05*T^2 + 2.89856e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
