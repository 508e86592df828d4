name: ethyl-cis,cis,cis-9,12,15-octadecatrienoate
formula: C20H34O2
cas: 1191-41-9
molar_mass: 306.4828 g/mol
Tc: 779.8 K
Pc: 11.5 bar
Zc: 0.2247
omega: 0.9346
T_min: 283.15 K
cp_ideal:
  formula: R*(-3.90031 + 0.229605*T - 0.000146853*T^2 + 3.75129e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
