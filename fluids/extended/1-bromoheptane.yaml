name: 1-bromoheptane
formula: C7H15Br
cas: 629-04-9
molar_mass: 179.098 g/mol
Tc: 646.1 K
Pc: 28.97 bar
Zc: 0.2617
omega: 0.45554
T_triple: 217.05 K
cp_ideal:
  formula: R*(0.567204 + 0.085035*T - 5.15247e-05*T^2 + 1.27729e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
