name: 3-methyloctane
formula: C9H20
cas: 2216-33-3
molar_mass: 128.2551 g/mol
Tc: 590.15 K
Pc: 23.4 bar
Zc: 0.2582
omega: 0.4144
T_triple: 165.15 K
cp_ideal:
  formula: R*(12.8103 + 5.94951*einstein(600/T) + 23.854*einstein(1180/T) + 25.4337*einstein(2320/T)
    + 9.29798*einstein(4570/T) + 13.8897*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
