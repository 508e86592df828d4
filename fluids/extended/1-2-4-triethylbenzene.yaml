name: 1,2,4-triethylbenzene
formula: C12H18
cas: 877-44-1
molar_mass: 162.2713 g/mol
Tc: 684 K
Pc: 23.8 bar
Zc: 0.2518
omega: 0.50374
T_min: 273.6 K
cp_ideal:
  formula: R*(-1.60287 + 0.113773*T - 6.32777e-05*T^2 + 1.29052e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
