name: 1,2-hexadiene
formula: C6H10
cas: 592-44-9
molar_mass: 82.1436 g/mol
Tc: 526 K
Pc: 33.5 bar
Zc: 0.2577
omega: 0.2771
T_min: 210.4 K
cp_ideal:
  formula: R*(2.93911 + 0.0470322*T - 1.74322e-05*T^2)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
