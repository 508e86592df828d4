name: 2,4-dimethyl-2-pentanol
formula: C7H16O
cas: 625-06-9
molar_mass: 116.2013 g/mol
Tc: 582 K
Pc: 30.0495 bar
Zc: 0.2645
omega: 0.44658
T_triple: 253.15 K
cp_ideal:
  formula: R*(-2.92731 + 0.100377*T - 6.76412e-05*T^2 + 1.84378e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
