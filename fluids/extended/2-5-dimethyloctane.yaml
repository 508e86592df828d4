name: 2,5-dimethyloctane
formula: C10H22
cas: 15869-89-3
molar_mass: 142.2817 g/mol
Tc: 603 K
Pc: 21.7 bar
Zc: 0.2583
omega: 0.43919
T_min: 241.2 K
cp_ideal:
  formula: R*(13.5775 + 30.6811*einstein(1000/T) + 27.4605*einstein(2120/T) + 18.5692*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
