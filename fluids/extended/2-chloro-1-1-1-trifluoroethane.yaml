name: 2-chloro-1,1,1-trifluoroethane
formula: C2H2ClF3
cas: 75-88-7
molar_mass: 118.4855 g/mol
Tc: 430 K
Pc: 38.4 bar
Zc: 0.2551
omega: 0.24617
T_triple: 167.65 K
cp_ideal:
  formula: R*(5.34079 + 3.97623*einstein(516/T) + 9.44702*einstein(1340/T) + 2.89795*einstein(3470/T)
    - 2.3391*einstein(9000/T))
  T_min: 172 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
