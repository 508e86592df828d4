name: 4-methylnonane
formula: C10H22
cas: 17301-94-9
molar_mass: 142.2817 g/mol
Tc: 610 K
Pc: 21.6 bar
Zc: 0.2561
omega: 0.46679
T_triple: 174.75 K
cp_ideal:
  formula: R*(26.1941 - 18.0704*einstein(400/T) + 38.7403*einstein(986/T) + 31.0564*einstein(2430/T)
    + 13.1386*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
