name: 1,6-dichlorohexane
formula: C6H12Cl2
cas: 2163-00-0
molar_mass: 155.0655 g/mol
Tc: 691 K
Pc: 30.4262 bar
Zc: 0.2501
omega: 0.42065
T_min: 276.4 K
cp_ideal:
  formula: R*(2.79224 + 0.070648*T - 4.13015e-05*T^2 + 9.4053e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
