name: m-divinylbenzene
aliases: ['1,3-divinylbenzene']
formula: C10H10
cas: 108-57-6
molar_mass: 130.1864 g/mol
Tc: 692 K
Pc: 31.2 bar
Zc: 0.2491
omega: 0.37437
T_triple: 220.95 K
cp_ideal:
  formula: R*(-3.82346 + 0.0932592*T - 6.37636e-05*T^2 + 1.7223e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
