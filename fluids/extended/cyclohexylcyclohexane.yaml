name: cyclohexylcyclohexane
aliases: [bicyclohexyl]
formula: C12H22
cas: 92-51-3
molar_mass: 166.3031 g/mol
Tc: 727 K
Pc: 25.6 bar
Zc: 0.2556
omega: 0.42732
T_triple: 276.834 K
cp_ideal:
  formula: R*(-16.7455 + 0.166938*T - 9.51354e-05*T^2 + 1.81371e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
