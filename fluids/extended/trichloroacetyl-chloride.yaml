name: trichloroacetyl-chloride
formula: C2Cl4O
cas: 76-02-8
molar_mass: 181.8328 g/mol
Tc: 604 K
Pc: 43.2 bar
Zc: 0.2782
omega: 0.28378
T_triple: 216.2 K
cp_ideal:
  formula: R*(4.27207 + 0.0383428*T - 3.84511e-05*T^2 + 1.34056e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
