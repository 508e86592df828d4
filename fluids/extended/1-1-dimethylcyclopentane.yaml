name: 1,1-dimethylcyclopentane
aliases: [gem-dimethylcyclopentane]
formula: C7H14
cas: 1638-26-2
molar_mass: 98.18606 g/mol
Tc: 547 K
Pc: 34.45 bar
Zc: 0.2767
omega: 0.26592
T_triple: 203.72 K
cp_ideal:
  formula: R*(7.53029 + 13.8059*einstein(894/T) + 26.3686*einstein(1930/T) + 10.7161*einstein(4170/T)
    - 0.413661*einstein(9000/T))
  T_min: 298 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
