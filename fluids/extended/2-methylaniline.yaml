name: 2-methylaniline
aliases: [o-toluidine]
formula: C7H9N
cas: 95-53-4
molar_mass: 107.1531 g/mol
Tc: 716.5 K
Pc: 47 bar
Zc: 0.2652
omega: 0.38002
T_triple: 258.74 K
cp_ideal:
  formula: R*(6.47807 + 5.80618*einstein(600/T) + 14.898*einstein(1180/T) + 14.2848*einstein(2320/T)
    + 5.05293*einstein(4570/T) + 2.02947*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
