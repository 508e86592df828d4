name: pentylamine
aliases: [amylamine]
formula: C5H13N
cas: 110-58-7
molar_mass: 87.16342 g/mol
Tc: 555 K
Pc: 35.8 bar
Zc: 0.2632
omega: 0.40462
T_triple: 222.15 K
cp_ideal:
  formula: R*(0.581397 + 0.0650337*T - 3.50714e-05*T^2 + 7.13215e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
