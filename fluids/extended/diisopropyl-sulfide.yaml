name: diisopropyl-sulfide
aliases: [isopropyl sulfide]
formula: C6H14S
cas: 625-80-9
molar_mass: 118.2404 g/mol
Tc: 585.2 K
Pc: 32.25 bar
Zc: 0.2763
omega: 0.31637
T_triple: 195.12 K
cp_ideal:
  formula: R*(9.6646 + 18.3576*einstein(819/T) + 22.4268*einstein(2220/T) + 17.7986*einstein(6000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
