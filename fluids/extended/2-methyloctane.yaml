name: 2-methyloctane
formula: C9H20
cas: 3221-61-2
molar_mass: 128.2551 g/mol
Tc: 582.87 K
Pc: 23.1 bar
Zc: 0.259
omega: 0.46114
T_triple: 192.85 K
cp_ideal:
  formula: R*(14.1571 + 3.59063*einstein(600/T) + 25.1799*einstein(1180/T) + 24.9064*einstein(2320/T)
    + 9.67996*einstein(4570/T) + 12.8999*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
