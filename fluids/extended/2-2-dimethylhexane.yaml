name: 2,2-dimethylhexane
formula: C8H18
cas: 590-73-8
molar_mass: 114.2285 g/mol
Tc: 549.8793 K
Pc: 25.3197 bar
Zc: 0.2649
omega: 0.33733
T_triple: 151.96 K
cp_ideal:
  formula: R*(11.6528 + 4.79892*einstein(600/T) + 22.399*einstein(1180/T) + 22.4236*einstein(2320/T)
    + 13.6923*einstein(4570/T) + 12.2772*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: Bell, Satyro and Lemmon (2018) for P_sat; CRC for rho_l; TRC for cp_ideal; through chemicals
  1.5.2 and thermo 0.6.1
