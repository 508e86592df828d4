name: 1,1-dimethylindan
formula: C11H14
cas: 4912-92-9
molar_mass: 146.2289 g/mol
Tc: 694 K
Pc: 33.757 bar
Zc: 0.278
omega: 0.33843
T_triple: 227.35 K
cp_ideal:
  formula: R*(-15.2686 + 0.162757*T - 0.000155339*T^2 + 6.2253e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
