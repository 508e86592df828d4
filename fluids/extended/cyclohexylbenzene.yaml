name: cyclohexylbenzene
formula: C12H16
cas: 827-52-1
molar_mass: 160.2554 g/mol
Tc: 742 K
Pc: 28.3974 bar
Zc: 0.2553
omega: 0.3804
T_triple: 280.17 K
cp_ideal:
  formula: R*(-12.9329 + 0.142763*T - 8.91459e-05*T^2 + 2.00494e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
