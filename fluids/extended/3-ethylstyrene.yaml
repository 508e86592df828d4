name: 3-ethylstyrene
formula: C10H12
cas: 7525-62-4
molar_mass: 132.2023 g/mol
Tc: 670.7 K
Pc: 29.36 bar
Zc: 0.2513
omega: 0.39825
T_triple: 171.85 K
cp_ideal:
  formula: R*(-3.46372 + 0.095667*T - 6.10094e-05*T^2 + 1.51303e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
