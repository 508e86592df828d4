name: 1,1,3-trimethylcyclopentane
formula: C8H16
cas: 4516-69-2
molar_mass: 112.2126 g/mol
Tc: 564 K
Pc: 29.7058 bar
Zc: 0.2726
omega: 0.27302
T_triple: 130.65 K
cp_ideal:
  formula: R*(-13.1001 + 0.139631*T - 0.000122197*T^2 + 4.73031e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
