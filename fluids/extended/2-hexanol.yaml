name: 2-hexanol
formula: C6H14O
cas: 626-93-7
molar_mass: 102.1748 g/mol
Tc: 585.9882 K
Pc: 33.1 bar
Zc: 0.2565
omega: 0.56461
T_min: 234.3953 K
cp_ideal:
  formula: R*(0.125444 + 0.073816*T - 4.04356e-05*T^2 + 8.35893e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
