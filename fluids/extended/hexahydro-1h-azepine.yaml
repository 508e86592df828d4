name: hexahydro-1h-azepine
aliases: [hexamethyleneimine]
formula: C6H13N
cas: 111-49-9
molar_mass: 99.17412 g/mol
Tc: 624 K
Pc: 42.7 bar
Zc: 0.2759
omega: 0.34338
T_min: 249.6 K
cp_ideal:
  formula: R*(-7.49417 + 0.0841185*T - 3.99304e-05*T^2 + 4.23359e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
