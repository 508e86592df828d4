name: tridecylbenzene
formula: C19H32
cas: 123-02-4
molar_mass: 260.4574 g/mol
Tc: 790 K
Pc: 14.8 bar
Zc: 0.2398
omega: 0.78218
T_triple: 272.85 K
cp_ideal:
  formula: R*(227.736 - 252.365*einstein(200/T) + 80.1703*einstein(621/T) + 66.1362*einstein(1930/T)
    + 23.2238*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
