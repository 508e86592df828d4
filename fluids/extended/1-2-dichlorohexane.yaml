name: 1,2-dichlorohexane
formula: C6H12Cl2
cas: 2162-92-7
molar_mass: 155.0655 g/mol
Tc: 652 K
Pc: 29.8111 bar
Zc: 0.2522
omega: 0.36947
T_min: 260.8 K
cp_ideal:
  formula: R*(2.58994 + 0.07136*T - 4.16864e-05*T^2 + 9.34516e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
