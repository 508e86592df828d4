name: 2,2,3,3-tetramethylpentane
formula: C9H20
cas: 7154-79-2
molar_mass: 128.2551 g/mol
Tc: 607.5 K
Pc: 27.41 bar
Zc: 0.2711
omega: 0.30778
T_triple: 263.4 K
cp_ideal:
  formula: R*(-5.93925 + 0.130549*T - 9.59574e-05*T^2 + 4.11277e-08*T^3 - 7.57425e-12*T^4)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
