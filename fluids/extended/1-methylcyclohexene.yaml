name: 1-methylcyclohexene
formula: C7H12
cas: 591-49-1
molar_mass: 96.17018 g/mol
Tc: 585 K
Pc: 37.3571 bar
Zc: 0.2682
omega: 0.26422
T_triple: 152.75 K
cp_ideal:
  formula: R*(-6.36722 + 0.0844216*T - 4.97495e-05*T^2 + 1.07283e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
