name: trans-1-propenylbenzene
formula: C9H10
cas: 873-66-5
molar_mass: 118.1757 g/mol
Tc: 670 K
Pc: 33.6 bar
Zc: 0.2527
omega: 0.34009
T_triple: 243.55 K
cp_ideal:
  formula: R*(9.44758 + 14.3108*einstein(1000/T) + 13.9995*einstein(1650/T) + 9.07775*einstein(2730/T)
    + 6.7835*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
