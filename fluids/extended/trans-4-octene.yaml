name: trans-4-octene
formula: C8H16
cas: 14850-23-8
molar_mass: 112.2126 g/mol
Tc: 573 K
Pc: 25.8 bar
Zc: 0.2573
omega: 0.34287
T_triple: 179.35 K
cp_ideal:
  formula: R*(-2.23298 + 0.0942743*T - 5.95589e-05*T^2 + 1.58038e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
