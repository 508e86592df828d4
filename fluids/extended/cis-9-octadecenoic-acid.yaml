name: cis-9-octadecenoic-acid
formula: C18H34O2
cas: 112-80-1
molar_mass: 282.4614 g/mol
Tc: 781 K
Pc: 13.9 bar
Zc: 0.2377
omega: 1.17969
T_triple: 287.15 K
cp_ideal:
  formula: R*(-2.773 + 0.21464*T - 0.000133719*T^2 + 3.34838e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
