name: trans-2,2-dimethyl-3-hexene
formula: C8H16
cas: 690-93-7
molar_mass: 112.2126 g/mol
Tc: 556.9 K
Pc: 32.5497 bar
Zc: 0.2981
omega: 0.31642
T_min: 222.76 K
cp_ideal:
  formula: R*(-5.1764 + 0.109409*T - 8.02217e-05*T^2 + 2.44514e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
