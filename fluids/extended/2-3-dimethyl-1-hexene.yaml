name: 2,3-dimethyl-1-hexene
formula: C8H16
cas: 16746-86-4
molar_mass: 112.2126 g/mol
Tc: 561 K
Pc: 27.6 bar
Zc: 0.2676
omega: 0.3251
T_min: 224.4 K
cp_ideal:
  formula: R*(-1.05214 + 0.0901634*T - 5.28958e-05*T^2 + 1.2352e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
