name: 3-methyl-1-pentene
formula: C6H12
cas: 760-20-3
molar_mass: 84.15948 g/mol
Tc: 495 K
Pc: 32.9 bar
Zc: 0.2743
omega: 0.26193
T_triple: 118.65 K
cp_ideal:
  formula: R*(8.22612 + 15.9072*einstein(894/T) + 11.6442*einstein(1690/T) + 16.0866*einstein(3180/T)
    + 1.38022*einstein(6000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
