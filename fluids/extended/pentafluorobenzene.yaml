name: pentafluorobenzene
formula: C6HF5
cas: 363-72-4
molar_mass: 168.0642 g/mol
Tc: 530.9301 K
Pc: 35.3518 bar
Zc: 0.2587
omega: 0.35063
T_triple: 225.85 K
cp_ideal:
  formula: R*(1.2543 + 0.0722481*T - 7.31465e-05*T^2 + 3.65048e-08*T^3 - 7.21393e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
