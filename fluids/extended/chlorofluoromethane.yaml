name: chlorofluoromethane
formula: CH2ClF
cas: 593-70-4
molar_mass: 68.47798 g/mol
Tc: 427 K
Pc: 56.2 bar
Zc: 0.2477
omega: 0.20596
T_triple: 138.05 K
cp_ideal:
  formula: R*(4.31906 - 0.0953106*einstein(512/T) + 3.25116*einstein(1050/T) + 4.09728*einstein(2150/T)
    + 0.845953*einstein(4400/T) + 2.58253*einstein(9000/T))
  T_min: 170.8 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
