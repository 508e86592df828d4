name: 3,3-dimethyl-1-butanol
formula: C6H14O
cas: 624-95-3
molar_mass: 102.1748 g/mol
Tc: 592 K
Pc: 33.2075 bar
Zc: 0.2537
omega: 0.53073
T_triple: 213.15 K
cp_ideal:
  formula: R*(-2.61568 + 0.088239*T - 6.07135e-05*T^2 + 1.70666e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
