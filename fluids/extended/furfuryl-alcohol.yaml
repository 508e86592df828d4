name: furfuryl-alcohol
formula: C5H6O2
cas: 98-00-0
molar_mass: 98.09994 g/mol
Tc: 629 K
Pc: 55.2368 bar
Zc: 0.2722
omega: 0.73353
T_triple: 258.65 K
cp_ideal:
  formula: R*(-1.87733 + 0.0597152*T - 4.26991e-05*T^2 + 1.20994e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
