name: 5-ethylidene-2-norbornene
formula: C9H12
cas: 16219-75-3
molar_mass: 120.1916 g/mol
Tc: 629 K
Pc: 34 bar
Zc: 0.2653
omega: 0.31449
T_min: 251.6 K
cp_ideal:
  formula: R*(-11.0675 + 0.12238*T - 9.80917e-05*T^2 + 3.24375e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
