name: ethoxybenzene
aliases: [phenetole]
formula: C8H10O
cas: 103-73-1
molar_mass: 122.1644 g/mol
Tc: 647.15 K
Pc: 34.2 bar
Zc: 0.2545
omega: 0.42128
T_triple: 243.55 K
cp_ideal:
  formula: R*(-1.53816 + 0.0747757*T - 3.98823e-05*T^2 + 6.5789e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
