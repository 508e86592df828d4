name: 1-methyl-3-propylbenzene
aliases: [3-propyltoluene]
formula: C10H14
cas: 1074-43-7
molar_mass: 134.2182 g/mol
Tc: 655 K
Pc: 28.4218 bar
Zc: 0.2565
omega: 0.40415
T_triple: 190.65 K
cp_ideal:
  formula: R*(-3.10399 + 0.0980749*T - 5.82551e-05*T^2 + 1.30375e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
