name: 3-methylhexane
formula: C7H16
cas: 589-34-4
molar_mass: 100.2019 g/mol
Tc: 535.2 K
Pc: 28.1 bar
Zc: 0.2615
omega: 0.322
T_triple: 153.75 K
cp_ideal:
  formula: R*(8.97961 + 6.38975*einstein(600/T) + 17.9635*einstein(1180/T) + 19.9974*einstein(2320/T)
    + 9.981*einstein(4570/T) + 9.6492*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
