name: 2-tert-butylphenol
formula: C10H14O
cas: 88-18-6
molar_mass: 150.2176 g/mol
Tc: 718 K
Pc: 28.7564 bar
Zc: 0.2467
omega: 0.40453
T_triple: 267.55 K
cp_ideal:
  formula: R*(-8.84002 + 0.138958*T - 0.000117814*T^2 + 4.06881e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
