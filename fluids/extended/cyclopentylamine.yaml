name: cyclopentylamine
formula: C5H11N
cas: 1003-03-8
molar_mass: 85.14754 g/mol
Tc: 585 K
Pc: 49.3887 bar
Zc: 0.2814
omega: 0.3535
T_triple: 190.46 K
cp_ideal:
  formula: R*(-6.69316 + 0.0808711*T - 5.03941e-05*T^2 + 1.18829e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
