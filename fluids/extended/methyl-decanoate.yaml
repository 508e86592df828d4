name: methyl-decanoate
formula: C11H22O2
cas: 110-42-9
molar_mass: 186.2912 g/mol
Tc: 686.9 K
Pc: 19.42 bar
Zc: 0.2428
omega: 0.55306
T_triple: 260.35 K
cp_ideal:
  formula: R*(2.20074 + 0.119556*T - 5.77307e-05*T^2 + 7.52905e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; CRC for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
