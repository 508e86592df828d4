name: 2-methyl-2-propanethiol
formula: C4H10S
cas: 75-66-1
molar_mass: 90.1872 g/mol
Tc: 530 K
Pc: 40.6 bar
Zc: 0.2832
omega: 0.19405
T_triple: 274.42 K
cp_ideal:
  formula: R*(10.484 + 18.8472*einstein(1360/T) - 2.98075*einstein(2020/T) + 12.5537*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
