name: cis-3-hexene
formula: C6H12
cas: 7642-09-3
molar_mass: 84.15948 g/mol
Tc: 509 K
Pc: 31.7 bar
Zc: 0.2639
omega: 0.27891
T_triple: 134.45 K
cp_ideal:
  formula: R*(11.864 - 1.32124*einstein(596/T) + 25.9253*einstein(1540/T) + 12.7972*einstein(4000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
