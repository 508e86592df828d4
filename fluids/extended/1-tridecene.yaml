name: 1-tridecene
formula: C13H26
cas: 2437-56-1
molar_mass: 182.3455 g/mol
Tc: 674.8 K
Pc: 17.49 bar
Zc: 0.2451
omega: 0.60829
T_triple: 250.08 K
cp_ideal:
  formula: R*(-655.136 + 7812.8*einstein(600/T) - 16259.9*einstein(785/T) + 15572.2*einstein(1030/T)
    - 9331.16*einstein(1340/T) + 3895.91*einstein(1750/T) - 1161.61*einstein(2290/T) + 228.64*einstein(3000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
