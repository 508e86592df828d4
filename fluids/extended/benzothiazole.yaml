name: benzothiazole
formula: C7H5NS
cas: 95-16-9
molar_mass: 135.1863 g/mol
Tc: 775 K
Pc: 45.4377 bar
Zc: 0.2535
omega: 0.33332
T_triple: 275.65 K
cp_ideal:
  formula: R*(-4.76279 + 0.084187*T - 7.36067e-05*T^2 + 2.58586e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
