name: isoquinoline
formula: C9H7N
cas: 119-65-3
molar_mass: 129.1586 g/mol
Tc: 803.15 K
Pc: 51 bar
Zc: 0.281
omega: 0.30344
T_triple: 299.61 K
cp_ideal:
  formula: R*(-7.2861 + 0.0974158*T - 7.73327e-05*T^2 + 2.45716e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
