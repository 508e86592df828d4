name: methyl-dodecanoate
aliases: [methyl laurate]
formula: C13H26O2
cas: 111-82-0
molar_mass: 214.3443 g/mol
Tc: 712 K
Pc: 16.5 bar
Zc: 0.2368
omega: 0.66554
T_triple: 278.25 K
cp_ideal:
  formula: R*(1.98209 + 0.142407*T - 7.08164e-05*T^2 + 1.03915e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
