name: pyrrole
formula: C4H5N
cas: 109-97-7
molar_mass: 67.0892 g/mol
Tc: 639.75 K
Pc: 65.3 bar
Zc: 0.2617
omega: 0.30121
T_triple: 249.76 K
cp_ideal:
  formula: R*(3.04552 + 4.31746*einstein(600/T) + 14.0151*einstein(1480/T) + 5.39859*einstein(3650/T)
    + 3.49284*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
