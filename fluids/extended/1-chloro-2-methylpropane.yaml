name: 1-chloro-2-methylpropane
formula: C4H9Cl
cas: 513-36-0
molar_mass: 92.56726 g/mol
Tc: 528 K
Pc: 39 bar
Zc: 0.2671
omega: 0.24079
T_triple: 142.85 K
cp_ideal:
  formula: R*(5.5201 + 5.11968*einstein(600/T) + 10.6516*einstein(1180/T) + 11.4062*einstein(2320/T)
    + 6.68035*einstein(4570/T) - 1.70667*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
