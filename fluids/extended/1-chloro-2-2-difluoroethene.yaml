name: 1-chloro-2,2-difluoroethene
formula: C2HClF2
cas: 359-10-4
molar_mass: 98.47915 g/mol
Tc: 400.55 K
Pc: 44.58 bar
Zc: 0.2657
omega: 0.21739
T_triple: 134.65 K
cp_ideal:
  formula: R*(4.87179 + 3.63991*einstein(600/T) + 5.06059*einstein(1340/T) + 2.20511*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
