name: cyclodecane
formula: C10H20
cas: 293-96-9
molar_mass: 140.2658 g/mol
Tc: 709 K
Pc: 32.1401 bar
Zc: 0.2725
omega: 0.30492
T_triple: 283.55 K
cp_ideal:
  formula: R*(-11.5155 + 0.125721*T - 5.17429e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
