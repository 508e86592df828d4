name: 2-chloro-2-methylpropane
formula: C4H9Cl
cas: 507-20-0
molar_mass: 92.56726 g/mol
Tc: 507 K
Pc: 39 bar
Zc: 0.2772
omega: 0.1947
T_triple: 247.55 K
cp_ideal:
  formula: R*(6.98139 + 5.04996*einstein(600/T) + 16.1519*einstein(1480/T) + 9.48244*einstein(3650/T)
    + 0.911153*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
