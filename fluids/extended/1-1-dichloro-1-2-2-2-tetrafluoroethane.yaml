name: 1,1-dichloro-1,2,2,2-tetrafluoroethane
formula: C2Cl2F4
cas: 374-07-2
molar_mass: 170.921 g/mol
Tc: 418.55 K
Pc: 33 bar
Zc: 0.2747
omega: 0.25354
T_triple: 216.55 K
cp_ideal:
  formula: R*(6.46797 + 8.73168*einstein(600/T) + 6.69462*einstein(1480/T) + 0.0970823*einstein(3650/T)
    - 2.93675*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
