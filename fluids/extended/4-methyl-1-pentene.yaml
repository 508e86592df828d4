name: 4-methyl-1-pentene
formula: C6H12
cas: 691-37-2
molar_mass: 84.15948 g/mol
Tc: 496 K
Pc: 32.2 bar
Zc: 0.2716
omega: 0.23839
T_triple: 119.25 K
cp_ideal:
  formula: R*(-1.38891 + 0.0664651*T - 3.8557e-05*T^2 + 9.06417e-09*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
