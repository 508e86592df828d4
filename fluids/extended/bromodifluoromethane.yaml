name: bromodifluoromethane
formula: CHBrF2
cas: 1511-62-2
molar_mass: 130.9194 g/mol
Tc: 411.98 K
Pc: 51.32 bar
Zc: 0.2684
omega: 0.20463
T_triple: 128.15 K
cp_ideal:
  formula: R*(4.88454 + 3.54267*einstein(824/T) + 3.82349*einstein(1930/T) + 0.654085*einstein(4500/T))
  T_min: 164.792 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
