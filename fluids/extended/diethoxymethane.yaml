name: diethoxymethane
formula: C5H12O2
cas: 462-95-3
molar_mass: 104.1476 g/mol
Tc: 531.7 K
Pc: 33.778 bar
Zc: 0.2706
omega: 0.35899
T_triple: 207.15 K
cp_ideal:
  formula: R*(5.9346 + 0.0423888*T - 3.15114e-06*T^2 - 7.3727e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
