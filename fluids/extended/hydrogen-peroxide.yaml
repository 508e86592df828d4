name: hydrogen-peroxide
formula: H2O2
cas: 7722-84-1
molar_mass: 34.01468 g/mol
Tc: 730.15 K
Pc: 217 bar
Zc: 0.267
omega: 0.35802
T_triple: 272.72 K
cp_ideal:
  formula: R*(4.54863 + 0.126542*einstein(600/T) + 2.59304*einstein(1480/T) + 1.81976*einstein(3650/T)
    + 1.89785*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
