name: benzeneacetonitrile
aliases: [phenylacetonitrile]
formula: C8H7N
cas: 140-29-4
molar_mass: 117.1479 g/mol
Tc: 732 K
Pc: 34.6 bar
Zc: 0.2318
omega: 0.47337
T_triple: 251.05 K
cp_ideal:
  formula: R*(-2.56048 + 0.0745328*T - 4.95041e-05*T^2 + 1.24121e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
