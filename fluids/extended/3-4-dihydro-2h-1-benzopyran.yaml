name: 3,4-dihydro-2h-1-benzopyran
aliases: [chroman]
formula: C9H10O
cas: 493-08-3
molar_mass: 134.1751 g/mol
Tc: 730 K
Pc: 37.9493 bar
Zc: 0.2548
omega: 0.35729
T_triple: 269.84 K
cp_ideal:
  formula: R*(-8.28436 + 0.106465*T - 7.76069e-05*T^2 + 2.22985e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
