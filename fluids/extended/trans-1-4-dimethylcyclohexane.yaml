name: trans-1,4-dimethylcyclohexane
formula: C8H16
cas: 2207-04-7
molar_mass: 112.2126 g/mol
Tc: 587.7 K
Pc: 29.4 bar
Zc: 0.2644
omega: 0.25522
T_triple: 236.25 K
cp_ideal:
  formula: R*(9.31794 + 15.986*einstein(1000/T) + 19.8127*einstein(1650/T) + 15.2517*einstein(2730/T)
    + 8.61799*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
