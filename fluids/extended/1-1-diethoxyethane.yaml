name: 1,1-diethoxyethane
aliases: [acetal]
formula: C6H14O2
cas: 105-57-7
molar_mass: 118.1742 g/mol
Tc: 539.7 K
Pc: 32.2015 bar
Zc: 0.2824
omega: 0.46816
T_triple: 167.05 K
cp_ideal:
  formula: R*(5.62297 + 0.0545267*T - 1.00788e-05*T^2 - 6.00159e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
