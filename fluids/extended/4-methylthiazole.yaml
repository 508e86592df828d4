name: 4-methylthiazole
formula: C4H5NS
cas: 693-95-8
molar_mass: 99.1542 g/mol
Tc: 637 K
Pc: 56.7082 bar
Zc: 0.278
omega: 0.30988
T_triple: 229.02 K
cp_ideal:
  formula: R*(-0.653079 + 0.0503568*T - 3.75346e-05*T^2 + 1.18107e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
