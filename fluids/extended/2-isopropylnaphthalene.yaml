name: 2-isopropylnaphthalene
formula: C13H14
cas: 2027-17-0
molar_mass: 170.2503 g/mol
Tc: 775 K
Pc: 27.8774 bar
Zc: 0.2518
omega: 0.42865
T_triple: 288.15 K
cp_ideal:
  formula: R*(-7.41599 + 0.132617*T - 9.47121e-05*T^2 + 2.70252e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
