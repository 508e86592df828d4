name: dibutyl-succinate
formula: C12H22O4
cas: 141-03-7
molar_mass: 230.3007 g/mol
Tc: 695 K
Pc: 17.9546 bar
Zc: 0.2446
omega: 0.95172
T_triple: 243.95 K
cp_ideal:
  formula: R*(5.37451 + 0.122761*T - 4.94987e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
