name: 2,4-dimethylhexane
formula: C8H18
cas: 589-43-5
molar_mass: 114.2285 g/mol
Tc: 553.5 K
Pc: 25.6 bar
Zc: 0.2648
omega: 0.34402
T_min: 221.4 K
cp_ideal:
  formula: R*(-3.57849 + 0.110668*T - 7.91842e-05*T^2 + 2.99954e-08*T^3 - 4.5572e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
