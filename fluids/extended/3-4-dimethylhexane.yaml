name: 3,4-dimethylhexane
formula: C8H18
cas: 583-48-2
molar_mass: 114.2285 g/mol
Tc: 568.8 K
Pc: 26.9 bar
Zc: 0.2655
omega: 0.33869
T_min: 227.52 K
cp_ideal:
  formula: R*(-6.25625 + 0.117677*T - 8.72799e-05*T^2 + 3.42609e-08*T^3 - 5.33805e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
