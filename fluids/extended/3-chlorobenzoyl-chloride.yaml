name: 3-chlorobenzoyl-chloride
formula: C7H4Cl2O
cas: 618-46-2
molar_mass: 175.0121 g/mol
Tc: 724 K
Pc: 36.8 bar
Zc: 0.248
omega: 0.45571
T_min: 283.15 K
cp_ideal:
  formula: R*(1.20994 + 0.0620605*T - 4.12847e-05*T^2 + 9.82144e-09*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
