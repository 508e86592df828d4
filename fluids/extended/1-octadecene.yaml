name: 1-octadecene
formula: C18H36
cas: 112-88-9
molar_mass: 252.4784 g/mol
Tc: 748 K
Pc: 13.4 bar
Zc: 0.2388
omega: 0.79551
T_triple: 291.15 K
cp_ideal:
  formula: R*(-944.823 + 2912.4*einstein(400/T) - 2879.91*einstein(628/T) + 1264.91*einstein(986/T)
    - 348.212*einstein(1550/T) + 157.863*einstein(2430/T) - 51.0242*einstein(3820/T) + 39.2497*einstein(6000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
