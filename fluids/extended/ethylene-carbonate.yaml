name: ethylene-carbonate
formula: C3H4O3
cas: 96-49-1
molar_mass: 88.06206 g/mol
Tc: 806 K
Pc: 67.7 bar
Zc: 0.2361
omega: 0.4319
T_triple: 309.481 K
cp_ideal:
  formula: R*(6.98135 + 18.1153*einstein(1490/T) - 7.00009*einstein(2110/T) + 9.032*einstein(3000/T))
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates. Only one other source confirms
  the curve.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
