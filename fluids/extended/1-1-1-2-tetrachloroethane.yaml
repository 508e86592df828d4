name: 1,1,1,2-tetrachloroethane
formula: C2H2Cl4
cas: 630-20-6
molar_mass: 167.8493 g/mol
Tc: 624 K
Pc: 40.2 bar
Zc: 0.2598
omega: 0.24029
T_triple: 202.95 K
cp_ideal:
  formula: R*(8.5888 + 8.59446*einstein(1000/T) + 3.25394*einstein(2120/T) + 1.83474*einstein(4500/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
