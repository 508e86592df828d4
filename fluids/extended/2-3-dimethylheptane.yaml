name: 2,3-dimethylheptane
formula: C9H20
cas: 3074-71-3
molar_mass: 128.2551 g/mol
Tc: 588.8 K
Pc: 23.9 bar
Zc: 0.2604
omega: 0.39205
T_triple: 157.15 K
cp_ideal:
  formula: R*(-1.06415 + 0.0907411*T + 1.005e-05*T^2 - 9.57651e-08*T^3 + 7.26019e-11*T^4 - 1.75421e-14*T^5)
  T_min: 200 K
  T_max: 1500 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
