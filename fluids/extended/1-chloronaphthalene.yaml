name: 1-chloronaphthalene
formula: C10H7Cl
cas: 90-13-1
molar_mass: 162.6156 g/mol
Tc: 785 K
Pc: 34 bar
Zc: 0.2441
omega: 0.38125
T_triple: 267.15 K
cp_ideal:
  formula: R*(-6.2965 + 0.104719*T - 8.37051e-05*T^2 + 2.60403e-08*T^3)
  T_min: 298 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; TRC for\
  \ cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
