name: 3,3-diethylpentane
aliases: [tetraethylmethane]
formula: C9H20
cas: 1067-20-5
molar_mass: 128.2551 g/mol
Tc: 610.05 K
Pc: 26.75 bar
Zc: 0.2677
omega: 0.33884
T_triple: 240.11 K
cp_ideal:
  formula: R*(12.9628 + 1.08371*einstein(400/T) + 26.8648*einstein(986/T) + 31.4992*einstein(2430/T)
    + 16.8106*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
