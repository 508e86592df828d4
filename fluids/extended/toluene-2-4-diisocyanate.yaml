name: toluene-2,4-diisocyanate
aliases: ['2,4-diisocyanato-1-methylbenzene']
formula: C9H6N2O2
cas: 584-84-9
molar_mass: 174.1561 g/mol
Tc: 725 K
Pc: 30.4 bar
Zc: 0.243
omega: 0.65815
T_triple: 293.65 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; through\
  \ chemicals 1.5.2 and thermo 0.6.1"
