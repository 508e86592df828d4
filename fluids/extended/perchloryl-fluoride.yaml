name: perchloryl-fluoride
formula: ClFO3
cas: 7616-94-6
molar_mass: 102.4496 g/mol
Tc: 368.4 K
Pc: 53.7 bar
Zc: 0.2811
omega: 0.17118
T_triple: 126.15 K
cp_ideal:
  formula: R*(4.59605 + 6.20458*einstein(894/T) + 2.24063*einstein(2000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
