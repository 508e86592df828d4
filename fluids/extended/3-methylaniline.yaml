name: 3-methylaniline
aliases: [m-toluidine]
formula: C7H9N
cas: 108-44-1
molar_mass: 107.1531 g/mol
Tc: 707 K
Pc: 42.8 bar
Zc: 0.2549
omega: 0.43334
T_triple: 242.35 K
cp_ideal:
  formula: R*(5.74552 + 5.82757*einstein(600/T) + 15.4369*einstein(1180/T) + 14.5059*einstein(2320/T)
    + 4.95768*einstein(4570/T) + 2.02658*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
