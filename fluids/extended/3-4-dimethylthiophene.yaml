name: 3,4-dimethylthiophene
formula: C6H8S
cas: 632-15-5
molar_mass: 112.1927 g/mol
Tc: 642.8 K
Pc: 41.89 bar
Zc: 0.2672
omega: 0.28219
T_min: 257.12 K
cp_ideal:
  formula: R*(10.2584 - 2.74114*einstein(400/T) + 16.1397*einstein(986/T) + 13.9638*einstein(2430/T)
    + 5.9039*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
