name: terpinolene
formula: C10H16
cas: 586-62-9
molar_mass: 136.234 g/mol
Tc: 677 K
Pc: 31.9134 bar
Zc: 0.2719
omega: 0.33892
T_min: 270.8 K
cp_ideal:
  formula: R*(-5.32325 + 0.109371*T - 6.5866e-05*T^2 + 1.53468e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
