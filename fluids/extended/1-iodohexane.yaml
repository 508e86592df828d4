name: 1-iodohexane
formula: C6H13I
cas: 638-45-9
molar_mass: 212.0719 g/mol
Tc: 666.9 K
Pc: 34.4992 bar
Zc: 0.2746
omega: 0.39219
T_triple: 199.05 K
cp_ideal:
  formula: R*(1.09749 + 0.0737053*T - 4.61846e-05*T^2 + 1.20393e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; Joback's estimate for cp_ideal;
  through chemicals 1.5.2 and thermo 0.6.1
