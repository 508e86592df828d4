name: 2,2-dimethylpentane
formula: C7H16
cas: 590-35-2
molar_mass: 100.2019 g/mol
Tc: 520.5 K
Pc: 27.7 bar
Zc: 0.2686
omega: 0.28701
T_triple: 149.44 K
cp_ideal:
  formula: R*(15.2352 - 8.05837*einstein(400/T) + 26.2587*einstein(986/T) + 23.8915*einstein(2430/T)
    + 17.8145*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
