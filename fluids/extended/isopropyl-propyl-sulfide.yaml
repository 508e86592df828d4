name: isopropyl-propyl-sulfide
formula: C6H14S
cas: 5008-73-1
molar_mass: 118.2404 g/mol
Tc: 598.6 K
Pc: 31.5376 bar
Zc: 0.2683
omega: 0.33609
T_min: 239.44 K
cp_ideal:
  formula: R*(1.84642 + 0.0690544*T - 3.19443e-05*T^2 + 3.86074e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
