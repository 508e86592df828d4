name: bis(2-chloroethoxy)methane
formula: C5H10Cl2O2
cas: 111-91-1
molar_mass: 173.0377 g/mol
Tc: 692 K
Pc: 32.1261 bar
Zc: 0.2537
omega: 0.5647
T_min: 276.8 K
cp_ideal:
  formula: R*(9.03546 + 0.0440197*T - 8.05825e-06*T^2 - 5.20779e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
