name: beta-pinene
formula: C10H16
cas: 127-91-3
molar_mass: 136.234 g/mol
Tc: 652 K
Pc: 31.1569 bar
Zc: 0.2718
omega: 0.30668
T_triple: 223.15 K
cp_ideal:
  formula: R*(-16.0648 + 0.167652*T - 0.000156234*T^2 + 6.22049e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
