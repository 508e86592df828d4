name: 2-chlorophenol
formula: C6H5ClO
cas: 95-57-8
molar_mass: 128.5563 g/mol
Tc: 673 K
Pc: 39.8919 bar
Zc: 0.242
omega: 0.33848
T_triple: 281.15 K
cp_ideal:
  formula: R*(-3.90885 + 0.0789347*T - 7.34335e-05*T^2 + 2.7398e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
