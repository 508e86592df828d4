name: 2,5-dimethylpyrrole
formula: C6H9N
cas: 625-84-3
molar_mass: 95.14236 g/mol
Tc: 668 K
Pc: 47.2925 bar
Zc: 0.2661
omega: 0.36295
T_triple: 280.83 K
cp_ideal:
  formula: R*(-0.951354 + 0.0586496*T - 3.19059e-05*T^2 + 6.4466e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
