name: 2-methylhexane
formula: C7H16
cas: 591-76-4
molar_mass: 100.2019 g/mol
Tc: 530.4 K
Pc: 27.4 bar
Zc: 0.2642
omega: 0.32859
T_triple: 154.92 K
cp_ideal:
  formula: R*(10.235 + 4.48398*einstein(600/T) + 18.7079*einstein(1180/T) + 19.83*einstein(2320/T)
    + 10.2017*einstein(4570/T) + 8.93565*einstein(9000/T))
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
