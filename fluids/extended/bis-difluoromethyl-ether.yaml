name: bis(difluoromethyl)-ether
formula: C2H2F4O
cas: 1691-17-4
molar_mass: 118.0303 g/mol
Tc: 420.25 K
Pc: 41.5203 bar
Zc: 0.2613
omega: 0.35153
T_min: 168.1 K
cp_ideal:
  formula: R*(5.72136 + 0.0228036*T - 5.53253e-06*T^2 - 2.50166e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; tc-PR for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
