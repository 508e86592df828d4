name: 2,4,4-trimethylhexane
formula: C9H20
cas: 16747-30-1
molar_mass: 128.2551 g/mol
Tc: 581 K
Pc: 24.6 bar
Zc: 0.2663
omega: 0.35144
T_triple: 159.75 K
cp_ideal:
  formula: R*(-3.84355 + 0.118727*T - 7.26494e-05*T^2 + 2.00832e-08*T^3 - 1.27673e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
