name: propyl-benzoate
formula: C10H12O2
cas: 2315-68-6
molar_mass: 164.2011 g/mol
Tc: 710 K
Pc: 26.16 bar
Zc: 0.2412
omega: 0.47613
T_triple: 221.55 K
cp_ideal:
  formula: R*(-1.76776 + 0.0986378*T - 5.49404e-05*T^2 + 9.16475e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
