name: 3-heptanol
formula: C7H16O
cas: 589-82-2
molar_mass: 116.2013 g/mol
Tc: 605.36 K
Pc: 30.7245 bar
Zc: 0.2621
omega: 0.55188
T_min: 242.144 K
cp_ideal:
  formula: R*(0.0161165 + 0.0852418*T - 4.69784e-05*T^2 + 9.79017e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
