name: ethyl-isopropyl-sulfide
formula: C5H12S
cas: 5145-99-3
molar_mass: 104.2138 g/mol
Tc: 574.5 K
Pc: 35.6981 bar
Zc: 0.2726
omega: 0.27701
T_triple: 150.95 K
cp_ideal:
  formula: R*(1.95575 + 0.0576285*T - 2.54015e-05*T^2 + 2.4295e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
