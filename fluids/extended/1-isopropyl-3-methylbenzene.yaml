name: 1-isopropyl-3-methylbenzene
aliases: [m-cymene]
formula: C10H14
cas: 535-77-3
molar_mass: 134.2182 g/mol
Tc: 652 K
Pc: 29.4756 bar
Zc: 0.2621
omega: 0.37586
T_triple: 209.35 K
cp_ideal:
  formula: R*(-3.30629 + 0.0987869*T - 5.864e-05*T^2 + 1.29774e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
