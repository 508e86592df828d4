name: 2-(2-aminoethoxy)ethanol
formula: C4H11NO2
cas: 929-06-6
molar_mass: 105.1356 g/mol
Tc: 735 K
Pc: 59 bar
Zc: 0.2846
omega: 0.55935
T_triple: 260.65 K
cp_ideal:
  formula: R*(4.42581 + 0.0498668*T - 1.83644e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
