name: pyrrolidine
formula: C4H9N
cas: 123-75-1
molar_mass: 71.12096 g/mol
Tc: 568.55 K
Pc: 56.1 bar
Zc: 0.2782
omega: 0.26766
T_triple: 215.36 K
cp_ideal:
  formula: R*(6.71855 - 0.625623*einstein(596/T) + 22.8129*einstein(1540/T) + 10.5503*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
