name: hexanenitrile
formula: C6H11N
cas: 628-73-9
molar_mass: 97.15824 g/mol
Tc: 633.8 K
Pc: 33 bar
Zc: 0.2452
omega: 0.43481
T_triple: 192.85 K
cp_ideal:
  formula: R*(11.4777 + 9.33748*einstein(1000/T) + 13.8708*einstein(1650/T) + 6.74185*einstein(2730/T)
    + 8.63237*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
