name: 5-hexen-2-one
formula: C6H10O
cas: 109-49-9
molar_mass: 98.143 g/mol
Tc: 593.47 K
Pc: 35.2889 bar
Zc: 0.2556
omega: 0.3793
T_min: 237.388 K
cp_ideal:
  formula: R*(0.216731 + 0.0632416*T - 3.68996e-05*T^2 + 8.24587e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
