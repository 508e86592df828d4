name: 3-ethylhexane
formula: C8H18
cas: 619-99-8
molar_mass: 114.2285 g/mol
Tc: 565.5 K
Pc: 26.1 bar
Zc: 0.2628
omega: 0.3611
T_min: 226.2 K
cp_ideal:
  formula: R*(14.3474 + 14.1274*einstein(1000/T) + 19.531*einstein(1650/T) + 12.0425*einstein(2730/T)
    + 12.1472*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
