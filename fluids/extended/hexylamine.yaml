name: hexylamine
formula: C6H15N
cas: 111-26-2
molar_mass: 101.19 g/mol
Tc: 592.3 K
Pc: 33.7854 bar
Zc: 0.2679
omega: 0.39055
T_triple: 252.15 K
cp_ideal:
  formula: R*(0.472069 + 0.0764595*T - 4.16142e-05*T^2 + 8.56339e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
