name: glycerol-triacetate
aliases: [triacetin]
formula: C9H14O6
cas: 102-76-1
molar_mass: 218.2039 g/mol
Tc: 701.4 K
Pc: 23.33 bar
Zc: 0.2485
omega: 0.878
T_triple: 195.15 K
cp_ideal:
  formula: R*(8.3291 + 0.0842339*T - 2.22744e-05*T^2 - 9.12867e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
