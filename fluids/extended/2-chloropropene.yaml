name: 2-chloropropene
formula: C3H5Cl
cas: 557-98-2
molar_mass: 76.5248 g/mol
Tc: 478 K
Pc: 47.1 bar
Zc: 0.2716
omega: 0.1543
T_triple: 135.75 K
cp_ideal:
  formula: R*(7.14071 + 15.4164*einstein(1490/T) - 9.67578*einstein(2110/T) + 10.4063*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
