name: 1-undecanethiol
formula: C11H24S
cas: 5332-52-5
molar_mass: 188.3733 g/mol
Tc: 710 K
Pc: 19.8 bar
Zc: 0.2478
omega: 0.64149
T_triple: 271.65 K
cp_ideal:
  formula: R*(23.7775 + 42.4427*einstein(1360/T) + 27.7327*einstein(3000/T))
  T_min: 273 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
