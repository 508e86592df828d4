name: linalyl-acetate
formula: C12H20O2
cas: 115-95-7
molar_mass: 196.286 g/mol
Tc: 670 K
Pc: 19.5257 bar
Zc: 0.2496
omega: 0.5584
T_min: 268 K
cp_ideal:
  formula: R*(-2.88028 + 0.146104*T - 9.8046e-05*T^2 + 2.5618e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
