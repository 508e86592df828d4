name: cis-4-octene
formula: C8H16
cas: 7642-15-1
molar_mass: 112.2126 g/mol
Tc: 568 K
Pc: 25.9 bar
Zc: 0.2572
omega: 0.38464
T_triple: 154.05 K
cp_ideal:
  formula: R*(-2.23298 + 0.0942743*T - 5.95589e-05*T^2 + 1.58038e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
