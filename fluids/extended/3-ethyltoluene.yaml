name: 3-ethyltoluene
formula: C9H12
cas: 620-14-4
molar_mass: 120.1916 g/mol
Tc: 637.15 K
Pc: 31.5 bar
Zc: 0.2577
omega: 0.3665
T_triple: 177.45 K
cp_ideal:
  formula: R*(9.35751 + 2.78985*einstein(600/T) + 19.1167*einstein(1180/T) + 20.0732*einstein(2320/T)
    + 6.24875*einstein(4570/T) + 7.88843*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
