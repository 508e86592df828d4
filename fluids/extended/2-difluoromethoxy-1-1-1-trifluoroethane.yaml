name: 2-(difluoromethoxy)-1,1,1-trifluoroethane
aliases: ['2,2,2-trifluoroethyl difluoromethyl ether']
formula: C3H3F5O
cas: 1885-48-9
molar_mass: 150.0473 g/mol
Tc: 444.88 K
Pc: 34.2779 bar
Zc: 0.2642
omega: 0.3864
T_min: 177.952 K
cp_ideal:
  formula: R*(3.60348 + 0.0500694*T - 3.43257e-05*T^2 + 8.31082e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
