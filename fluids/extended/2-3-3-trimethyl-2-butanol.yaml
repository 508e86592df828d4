name: 2,3,3-trimethyl-2-butanol
formula: C7H16O
cas: 594-83-2
molar_mass: 116.2013 g/mol
Tc: 558 K
Pc: 36.4303 bar
Zc: 0.2925
omega: 0.70356
T_triple: 290.15 K
cp_ideal:
  formula: R*(-5.66844 + 0.1148*T - 8.79191e-05*T^2 + 2.71455e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
