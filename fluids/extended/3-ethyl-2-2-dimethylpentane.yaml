name: 3-ethyl-2,2-dimethylpentane
aliases: ['2,2-dimethyl-3-ethylpentane']
formula: C9H20
cas: 16747-32-3
molar_mass: 128.2551 g/mol
Tc: 590 K
Pc: 25.7 bar
Zc: 0.2672
omega: 0.33636
T_triple: 173.75 K
cp_ideal:
  formula: R*(16.6752 - 7.43552*einstein(400/T) + 31.6059*einstein(986/T) + 31.9611*einstein(2430/T)
    + 18.7395*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
