name: 1-bromododecane
formula: C12H25Br
cas: 143-15-7
molar_mass: 249.2309 g/mol
Tc: 727.9 K
Pc: 18.37 bar
Zc: 0.245
omega: 0.68445
T_triple: 263.55 K
cp_ideal:
  formula: R*(0.0205666 + 0.142164*T - 8.42388e-05*T^2 + 1.99291e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
