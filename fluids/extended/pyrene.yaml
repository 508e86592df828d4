name: pyrene
formula: C16H10
cas: 129-00-0
molar_mass: 202.2506 g/mol
Tc: 936 K
Pc: 26.1 bar
Zc: 0.221
omega: 0.50772
T_triple: 423.77 K
cp_ideal:
  formula: R*(7.9806 + 28.9135*einstein(894/T) + 28.7282*einstein(1930/T) + 9.44718*einstein(4170/T)
    + 3.07716*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
