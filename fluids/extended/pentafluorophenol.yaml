name: pentafluorophenol
formula: C6HF5O
cas: 771-61-9
molar_mass: 184.0636 g/mol
Tc: 609 K
Pc: 40 bar
Zc: 0.2619
omega: 0.50968
T_triple: 305.95 K
cp_ideal:
  formula: R*(12.573 + 13.4221*einstein(894/T) + 9.61377*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
