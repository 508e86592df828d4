name: 2-ethyl-1-pentene
formula: C7H14
cas: 3404-71-5
molar_mass: 98.18606 g/mol
Tc: 543 K
Pc: 29.5 bar
Zc: 0.2637
omega: 0.31734
T_min: 217.2 K
cp_ideal:
  formula: R*(-0.740517 + 0.0780255*T - 4.59681e-05*T^2 + 1.09809e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
