name: 1,2,4-trichlorobenzene
formula: C6H3Cl3
cas: 120-82-1
molar_mass: 181.447 g/mol
Tc: 725 K
Pc: 37.2 bar
Zc: 0.2514
omega: 0.35378
T_triple: 290.15 K
cp_ideal:
  formula: R*(7.44231 + 7.04097*einstein(600/T) + 12.9627*einstein(1340/T) + 5.95896*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
