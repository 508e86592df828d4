name: isobutanal
aliases: [isobutyraldehyde]
formula: C4H8O
cas: 78-84-2
molar_mass: 72.10572 g/mol
Tc: 543.61 K
Pc: 51.1916 bar
Zc: 0.2839
omega: 0.17051
T_triple: 201.05 K
cp_ideal:
  formula: R*(1.07884 + 0.043808*T - 2.28517e-05*T^2 + 4.06521e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
