name: 2,3-xylenol
aliases: ['2,3-dimethylphenol']
formula: C8H10O
cas: 526-75-0
molar_mass: 122.1644 g/mol
Tc: 722.95 K
Pc: 49 bar
Zc: 0.293
omega: 0.51408
T_triple: 345.85 K
cp_ideal:
  formula: R*(9.71916 + 6.89313*einstein(600/T) + 14.975*einstein(1180/T) + 16.0089*einstein(2320/T)
    + 4.85056*einstein(4570/T) + 8.45768*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
