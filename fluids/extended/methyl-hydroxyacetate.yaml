name: methyl-hydroxyacetate
aliases: [methyl glycolate]
formula: C3H6O3
cas: 96-35-5
molar_mass: 90.07794 g/mol
Tc: 617 K
Pc: 51.5588 bar
Zc: 0.2479
omega: 0.58555
T_min: 246.8 K
cp_ideal:
  formula: R*(3.71173 + 0.0322354*T - 9.04448e-06*T^2 - 2.74221e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
