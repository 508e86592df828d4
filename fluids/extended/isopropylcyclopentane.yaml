name: isopropylcyclopentane
formula: C8H16
cas: 3875-51-2
molar_mass: 112.2126 g/mol
Tc: 605 K
Pc: 34.3281 bar
Zc: 0.2815
omega: 0.2689
T_triple: 161.65 K
cp_ideal:
  formula: R*(-8.00413 + 0.108418*T - 6.51876e-05*T^2 + 1.47935e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
