name: alpha-pinene
formula: C10H16
cas: 80-56-8
molar_mass: 136.234 g/mol
Tc: 636 K
Pc: 29.769 bar
Zc: 0.2689
omega: 0.29931
T_triple: 199.15 K
cp_ideal:
  formula: R*(-16.09 + 0.167895*T - 0.000157754*T^2 + 6.32151e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
