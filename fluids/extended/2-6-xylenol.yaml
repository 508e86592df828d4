name: 2,6-xylenol
aliases: ['2,6-dimethylphenol']
formula: C8H10O
cas: 576-26-1
molar_mass: 122.1644 g/mol
Tc: 701.05 K
Pc: 43 bar
Zc: 0.288
omega: 0.45411
T_triple: 318.55 K
cp_ideal:
  formula: R*(8.94396 + 6.02047*einstein(600/T) + 16.3776*einstein(1180/T) + 15.8096*einstein(2320/T)
    + 6.08244*einstein(4570/T) + 4.80237*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
