name: 6-methylquinoline
formula: C10H9N
cas: 91-62-3
molar_mass: 143.1852 g/mol
Tc: 789 K
Pc: 41.3621 bar
Zc: 0.2682
omega: 0.46416
T_triple: 251.15 K
cp_ideal:
  formula: R*(-5.67565 + 0.101688*T - 7.58125e-05*T^2 + 2.30081e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
