name: 2,3,4-trimethylpentane
formula: C8H18
cas: 565-75-3
molar_mass: 114.2285 g/mol
Tc: 566.4 K
Pc: 27.3 bar
Zc: 0.2681
omega: 0.31589
T_triple: 163.85 K
cp_ideal:
  formula: R*(-0.756688 + 16.2837*einstein(400/T) + 21.3973*einstein(986/T) + 27.3113*einstein(2430/T)
    + 17.9295*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
