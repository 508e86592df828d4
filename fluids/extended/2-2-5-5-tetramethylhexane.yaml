name: 2,2,5,5-tetramethylhexane
aliases: [bineopentyl]
formula: C10H22
cas: 1071-81-4
molar_mass: 142.2817 g/mol
Tc: 581.4 K
Pc: 21.9 bar
Zc: 0.2655
omega: 0.37614
T_triple: 260.55 K
cp_ideal:
  formula: R*(18.0053 - 7.27799*einstein(400/T) + 34.9528*einstein(986/T) + 35.9579*einstein(2430/T)
    + 24.9137*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
