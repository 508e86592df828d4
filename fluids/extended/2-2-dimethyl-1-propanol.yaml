name: 2,2-dimethyl-1-propanol
aliases: [neopentyl alcohol]
formula: C5H12O
cas: 75-84-3
molar_mass: 88.14818 g/mol
Tc: 552.7 K
Pc: 40.78 bar
Zc: 0.29
omega: 0.59555
T_triple: 328.15 K
cp_ideal:
  formula: R*(-2.50636 + 0.0768131*T - 5.41707e-05*T^2 + 1.56354e-08*T^3)
  T_min: 200 K
  T_max: 1000 K
description: Its vapour pressure is a published curve, good to about 2 %, sometimes 10 %, and
  worse at low pressure. Its critical constants may be estimates.
source: "tc-PR (Pi\xF1a-Martinez, Privat and Jaubert 2022) for P_sat; tc-PR for rho_l; Joback's\
  \ estimate for cp_ideal; through chemicals 1.5.2 and thermo 0.6.1"
