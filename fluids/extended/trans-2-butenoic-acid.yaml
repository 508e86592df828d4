name: trans-2-butenoic-acid
formula: C4H6O2
cas: 107-93-7
molar_mass: 86.08924 g/mol
Tc: 666 K
Pc: 47 bar
Zc: 0.2406
omega: 0.57314
T_triple: 344.45 K
cp_ideal:
  formula: R*(9.52124 - 2.50264*einstein(400/T) + 12.7244*einstein(986/T) + 10.2184*einstein(2430/T)
    + 4.5159*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
