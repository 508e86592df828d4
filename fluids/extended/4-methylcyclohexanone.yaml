name: 4-methylcyclohexanone
formula: C7H12O
cas: 589-92-4
molar_mass: 112.1696 g/mol
Tc: 666 K
Pc: 34.7292 bar
Zc: 0.2496
omega: 0.2962
T_triple: 232.55 K
cp_ideal:
  formula: R*(-3.92689 + 0.074884*T - 2.33328e-05*T^2 - 3.76452e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
