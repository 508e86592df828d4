name: epichlorohydrin
aliases: [ECH]
formula: C3H5ClO
cas: 106-89-8
molar_mass: 92.5242 g/mol
Tc: 572 K
Pc: 35.7065 bar
Zc: 0.2098
omega: 0.40531
T_triple: 247.15 K
cp_ideal:
  formula: R*(-2.38969 + 0.0533408*T - 4.40317e-05*T^2 + 1.49258e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
