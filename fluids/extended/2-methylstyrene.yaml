name: 2-methylstyrene
formula: C9H10
cas: 611-15-4
molar_mass: 118.1757 g/mol
Tc: 659 K
Pc: 34.7 bar
Zc: 0.258
omega: 0.34242
T_triple: 204.65 K
cp_ideal:
  formula: R*(7.70833 + 19.6939*einstein(1000/T) + 18.2693*einstein(2120/T) + 7.83285*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
