name: 2,3-dimethyl-2-hexene
formula: C8H16
cas: 7145-20-2
molar_mass: 112.2126 g/mol
Tc: 571.2 K
Pc: 26.4768 bar
Zc: 0.256
omega: 0.36079
T_triple: 158.15 K
cp_ideal:
  formula: R*(-2.15865 + 0.094255*T - 6.01121e-05*T^2 + 1.62368e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
