name: fluoroethene
formula: C2H3F
cas: 75-02-5
molar_mass: 46.04362 g/mol
Tc: 327.8 K
Pc: 52.4 bar
Zc: 0.2744
omega: 0.15768
T_triple: 112.65 K
cp_ideal:
  formula: R*(3.77835 + 1.5718*einstein(600/T) + 6.57835*einstein(1480/T) + 3.50714*einstein(3650/T)
    + 1.55999*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
